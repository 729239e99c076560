package dev.tickwork.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShapeTest {
    @Test
    void everyPairOverlapsWhenTouchingAndNotOneFloatFurther() {
        for (float x : new float[] {0, 10_000}) {
            for (Shape left : reaching(1, x)) {
                Penetration push = new Penetration();
                assertThat(reaching(1, x + 2)).allMatch(left::overlaps).noneMatch(right -> push.measure(left, right));
                assertThat(reaching(1, Math.nextUp(x + 2))).noneMatch(left::overlaps);
            }
        }
    }

    @Test
    void shapesOfSizeZeroArePoints() {
        for (Shape point : reaching(0, 1)) {
            assertThat(reaching(0, 1)).allMatch(point::overlaps);
            assertThat(reaching(1, 0)).allMatch(point::overlaps);
            assertThat(reaching(0, Math.nextUp(1f))).noneMatch(point::overlaps);
            Probe probe = new Probe().setRay(new Ray(Vector3.ZERO, Vector3.RIGHT), 1);
            assertThat(probe.hits(point)).isTrue();
            assertThat(List.of(probe.point(), probe.normal())).containsExactly(Vector3.RIGHT, Vector3.LEFT);
        }
    }

    @Test
    void rayThatGrazesHitsAndOneThatStartsOnTheSurfaceDoesNot() {
        Probe grazing = new Probe().setRay(new Ray(new Vector3(1, 0, -5), Vector3.FORWARD), 9);
        Probe onSurface = new Probe().setRay(new Ray(Vector3.RIGHT, Vector3.LEFT), 9);
        assertThat(reaching(1, 0)).allMatch(grazing::hits).noneMatch(onSurface::hits);
    }

    @Test
    void shapesWithOneCentreStillGetAWayOut() {
        Penetration push = new Penetration();
        for (Shape a : reaching(1, 0)) {
            for (Shape b : reaching(1, 0)) {
                assertThat(push.measure(a, b)).isTrue();
                assertThat(List.of(push.distance(), push.direction().magnitude()))
                        .containsExactly(2f, 1f);
            }
        }
    }

    @Test
    void shapeThatIsReusedAsASphereKeepsNothingOfItsPast() {
        Shape shape = new Shape().setBoxByExtents(Vector3.ONE, Vector3.ONE, Quaternion.euler(10, 20, 30));
        assertThat(shape.setSphere(Vector3.ZERO, 1).closestPoint(new Vector3(0, 9, 0)))
                .isEqualTo(Vector3.UP);
    }

    @Test
    void refusedSetterChangesNothing() {
        Shape shape = new Shape().setSphere(Vector3.ONE, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shape.setBoxByExtents(Vector3.ZERO, Vector3.DOWN, Quaternion.IDENTITY))
                .withMessage("halfExtents must be finite and zero or more on each axis, but was (0.0, -1.0, 0.0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shape.setCapsule(Vector3.ZERO, Vector3.UP, Float.NaN))
                .withMessage("radius must be finite and zero or more, but was NaN");
        assertThat(shape.bounds()).isEqualTo(new Bounds(Vector3.ONE, new Vector3(2, 2, 2)));
    }

    @Test
    void aShapeAgreesWithItsOwnRoundedAnswers() {
        Dice dice = new Dice(1);
        for (int trial = 0; trial < 300; trial++) {
            float x = trial % 2 == 0 ? 10 : 10_000;
            Vector3 outside = dice.rotation().times(new Vector3(5, 0, 0)).plus(new Vector3(x, 0, 0));
            Ray inward = new Ray(outside, new Vector3(x, 0, 0).minus(outside));
            for (Shape shape : reaching(1, x)) {
                assertThat(shape.contains(shape.closestPoint(outside))).isTrue();
                Probe probe = new Probe();
                assertThat(probe.setRay(inward, 9).hits(shape)).isTrue();
                assertThat(probe.setRay(inward, probe.distance()).hits(shape)).isTrue();
                assertThat(probe.setPoint(outside, 9).hits(shape)).isTrue();
                assertThat(probe.setPoint(outside, probe.distance()).hits(shape))
                        .isTrue();
            }
        }
    }

    @Test
    void onePushLeavesNoPenetration() {
        Dice dice = new Dice(1);
        Penetration push = new Penetration();
        for (int trial = 0; trial < 1000; trial++) {
            Vector3 place = new Vector3(trial % 2 == 0 ? 10 : 10_000, 0, 0);
            Shape wall = new Shape().setBoxByExtents(place, Vector3.ONE, dice.rotation());
            Pose character = new Pose("character");
            character.setPosition(place.plus(dice.vector(0.6f)));
            Shape body = new Shape().setCapsuleOn(character, Vector3.ZERO, 0.4f, 1.8f, Axis.Y);
            assertThat(push.measure(body, wall)).isTrue();

            character.translate(push.offset(), Space.WORLD);

            assertThat(push.measure(body.setCapsuleOn(character, Vector3.ZERO, 0.4f, 1.8f, Axis.Y), wall))
                    .isFalse();
        }
    }

    /** One of each kind around (x, 0, 0), reaching this far along X. */
    private static List<Shape> reaching(float reach, float x) {
        Vector3 center = new Vector3(x, 0, 0);
        return List.of(
                new Shape().setSphere(center, reach),
                new Shape().setCapsule(center.withY(-reach), center.withY(reach), reach),
                new Shape().setBoxByExtents(center, Vector3.ONE.times(reach), Quaternion.euler(90, 270, 0)));
    }
}
