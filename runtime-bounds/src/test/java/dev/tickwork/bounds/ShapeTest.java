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
        Shape shape = new Shape().setBox(Vector3.ONE, Vector3.ONE, Quaternion.euler(10, 20, 30));
        assertThat(shape.setSphere(Vector3.ZERO, 1).closestPoint(new Vector3(0, 9, 0)))
                .isEqualTo(Vector3.UP);
    }

    @Test
    void refusedSetterChangesNothing() {
        Shape shape = new Shape().setSphere(Vector3.ONE, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shape.setBox(Vector3.ZERO, Vector3.DOWN, Quaternion.IDENTITY))
                .withMessage("halfExtents must be finite and zero or more on each axis, but was (0.0, -1.0, 0.0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shape.setCapsule(Vector3.ZERO, Vector3.UP, Float.NaN))
                .withMessage("radius must be finite and zero or more, but was NaN");
        assertThat(shape.bounds()).isEqualTo(new Bounds(Vector3.ONE, new Vector3(2, 2, 2)));
    }

    /** One of each kind around (x, 0, 0), reaching this far along X. */
    private static List<Shape> reaching(float reach, float x) {
        Vector3 center = new Vector3(x, 0, 0);
        return List.of(
                new Shape().setSphere(center, reach),
                new Shape().setCapsule(center.withY(-reach), center.withY(reach), reach),
                new Shape().setBox(center, Vector3.ONE.times(reach), Quaternion.euler(90, 270, 0)));
    }
}
