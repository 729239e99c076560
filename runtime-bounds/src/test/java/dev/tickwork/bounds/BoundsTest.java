package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class BoundsTest {
    private static final Bounds CUBE = new Bounds(Vector3.ZERO, new Vector3(2, 2, 2));

    @Test
    void facesCountAsInsideAndTouchingAsIntersecting() {
        assertThat(CUBE.contains(Vector3.ONE)).isTrue();
        assertThat(CUBE.contains(new Vector3(Math.nextUp(1f), 0, 0))).isFalse();
        assertThat(CUBE.intersects(CUBE.withCenter(new Vector3(2, 2, 2)))).isTrue();
        assertThat(CUBE.intersects(CUBE.withCenter(new Vector3(2.001f, 0, 0)))).isFalse();
        assertThat(CUBE.raycast(new Ray(new Vector3(-3, 1, 1), Vector3.RIGHT))).isEqualTo(2);
    }

    @Test
    void movingTheCentreKeepsTheSizeAndExpandAddsToIt() {
        assertThat(CUBE.withCenter(new Vector3(1e7f, 0.1f, 0)).size()).isEqualTo(CUBE.size());
        assertThat(CUBE.expand(1).size()).isEqualTo(new Vector3(3, 3, 3));
        assertThat(CUBE.expand(-5)).isEqualTo(new Bounds(Vector3.ZERO, Vector3.ZERO));
    }

    @Test
    void emptyBoundsHoldNothingAndStartAUnion() {
        assertThat(Bounds.EMPTY.contains(Vector3.ZERO)).isFalse();
        assertThat(Bounds.EMPTY.intersects(Bounds.INFINITE)).isFalse();
        assertThat(Bounds.EMPTY.raycast(new Ray(Vector3.LEFT, Vector3.RIGHT))).isInfinite();
        assertThat(Bounds.EMPTY.expand(1)).isEqualTo(Bounds.EMPTY);
        assertThat(Bounds.EMPTY.encapsulate(CUBE)).isEqualTo(CUBE);
        assertThat(Bounds.EMPTY.encapsulate(Vector3.ONE)).isEqualTo(new Bounds(Vector3.ONE, Vector3.ZERO));
        assertThat(CUBE.intersection(CUBE.withCenter(new Vector3(5, 0, 0)))).isEqualTo(Bounds.EMPTY);
    }

    @Test
    void emptyAndInfiniteBoundsNeverGiveNaN() {
        AffineMatrix flat = AffineMatrix.trs(Vector3.ONE, Quaternion.euler(0, 90, 0), new Vector3(1, 0, 1));
        for (Bounds a : List.of(Bounds.EMPTY, Bounds.INFINITE, CUBE)) {
            for (Bounds b : List.of(Bounds.EMPTY, Bounds.INFINITE, CUBE)) {
                Bounds moved = a.transformed(flat);
                List<Object> results = List.of(
                        a.encapsulate(b),
                        a.intersection(b),
                        moved,
                        moved.min(),
                        a.expand(-1),
                        a.closestPoint(Vector3.ONE),
                        a.sqrDistance(Vector3.ONE),
                        a.raycast(new Ray(Vector3.ONE, Vector3.UP)));
                assertThat(results.toString()).doesNotContain("NaN");
            }
        }
        assertThat(Bounds.INFINITE.intersection(CUBE)).isEqualTo(CUBE);
    }

    @Test
    void unionContainsEveryPointWhateverTheRounding() {
        Dice dice = new Dice(1);
        for (int trial = 0; trial < 2_000; trial++) {
            Vector3 a = dice.vector(1e4f);
            Vector3 b = dice.vector(0.01f);
            Bounds union = Bounds.EMPTY.encapsulate(a).encapsulate(b);
            assertThat(union.contains(a) && union.contains(b))
                    .as("%s and %s", a, b)
                    .isTrue();
        }
    }

    @Test
    void orientedBoundsAnswerInTheirOwnAxes() {
        OrientedBounds plank = new OrientedBounds(Vector3.UP, new Vector3(1, 1, 5), Quaternion.euler(0, 45, 0));
        assertThat(plank.contains(new Vector3(1.5f, 1, 1.5f))).isTrue();
        assertThat(plank.contains(new Vector3(1.5f, 1, -1.5f))).isFalse();
        assertThat(plank.corners()).hasSize(8).allMatch(plank::contains);
        assertNear(plank.bounds().size(), 4.243, 1, 4.243);
        assertNear(plank.closestPoint(new Vector3(9, 1, 9)), 1.768, 1, 1.768);
        assertNear(plank.raycast(new Ray(new Vector3(-3, 1, 0), Vector3.RIGHT)), 3 - Math.sqrt(0.5), 1e-5);
    }

    @Test
    void planeFacesTheSideFromWhichItsPointsGoClockwise() {
        Plane floor = Plane.through(Vector3.UP, new Vector3(0, 1, 1), new Vector3(1, 1, 0));
        assertThat(floor).isEqualTo(new Plane(Vector3.UP, -1));
        assertThat(floor.flipped().signedDistance(new Vector3(4, 3, 4))).isEqualTo(-2);
        assertThat(floor.closestPoint(new Vector3(4, 3, 4))).isEqualTo(new Vector3(4, 1, 4));
        assertThat(floor.raycast(new Ray(Vector3.ZERO, Vector3.RIGHT))).isInfinite();
    }

    @Test
    void badValuesAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Bounds(Vector3.ZERO, Vector3.LEFT))
                .withMessage("size must be zero or more on each axis, but was (-1.0, 0.0, 0.0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBE.encapsulate(new Vector3(Float.NaN, 0, 0)))
                .withMessage("point must be free of NaN, but was (NaN, 0.0, 0.0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Ray(Vector3.ZERO, Vector3.ZERO))
                .withMessage("direction must be finite and not zero, but was (0.0, 0.0, 0.0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AffineMatrix.fromArray(new float[16], 0))
                .withMessageContaining("last row is (0.0, 0.0, 0.0, 0.0)");
    }
}
