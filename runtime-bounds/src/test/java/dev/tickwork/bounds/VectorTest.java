package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class VectorTest {
    @Test
    void spaceIsLeftHandedWithYUpAndZForward() {
        assertThat(Vector3.RIGHT.cross(Vector3.UP)).isEqualTo(Vector3.FORWARD);
        assertNear(Quaternion.euler(0, 90, 0).times(Vector3.FORWARD), 1, 0, 0);
        assertThat(Vector3.FORWARD.signedAngle(Vector3.LEFT, Vector3.UP)).isEqualTo(-90);
        assertThat(Vector2.RIGHT.signedAngle(Vector2.UP)).isEqualTo(90);
    }

    @Test
    void vectorUpToAHundredThousandthLongNormalisesToZero() {
        assertThat(new Vector3(1e-5f, 0, 0).normalized()).isEqualTo(Vector3.ZERO);
        assertThat(new Vector2(0, 1e-5f).normalized()).isEqualTo(Vector2.ZERO);
        assertThat(new Vector3(1.1e-5f, 0, 0).normalized()).isEqualTo(Vector3.RIGHT);
        assertThat(new Vector3(0, 1e30f, 0).normalized()).isEqualTo(Vector3.UP);
    }

    @Test
    void equalsIsExactWithAnApproximateTestBesideIt() {
        Vector3 close = new Vector3(Math.nextUp(1f), 1, 1);
        assertThat(close).isNotEqualTo(Vector3.ONE);
        assertThat(close.approximately(Vector3.ONE)).isTrue();
        assertThat(close.withZ(1.001f).approximately(Vector3.ONE)).isFalse();
        assertThat(new Vector3(-0f, 0, 0)).isEqualTo(Vector3.ZERO).hasSameHashCodeAs(Vector3.ZERO);
        assertThat(new Vector2(-0f, 0)).isEqualTo(Vector2.ZERO).hasSameHashCodeAs(Vector2.ZERO);
    }

    @Test
    void zeroVectorsGiveZeroAndNotNaN() {
        assertThat(Vector3.ZERO.angle(Vector3.LEFT)).isZero();
        assertThat(Vector3.ONE.project(Vector3.ZERO)).isEqualTo(Vector3.ZERO);
        assertThat(Vector3.ZERO.clampMagnitude(0)).isEqualTo(Vector3.ZERO);
        assertNear(Vector3.ZERO.slerp(Vector3.UP, 0.5f), 0, 0.5, 0);
    }

    @Test
    void slerpAndRotateTowardsFollowTheArc() {
        assertNear(Vector3.RIGHT.slerp(new Vector3(0, 3, 0), 0.5f), Math.sqrt(2), Math.sqrt(2), 0);
        assertNear(Vector3.RIGHT.rotateTowards(Vector3.UP, 30, 0), Math.sqrt(0.75), 0.5, 0);
        assertNear(Vector3.RIGHT.slerp(Vector3.LEFT, 0.5f).angle(Vector3.RIGHT), 90, 1e-3);
    }

    @Test
    void valuesGoToAndFromFloatArraysAtAnOffset() {
        float[] array = new float[20];
        Vector3 vector = new Vector3(1, 2, 3);
        Quaternion rotation = Quaternion.euler(vector);
        AffineMatrix matrix = AffineMatrix.trs(vector, rotation, vector);
        Bounds bounds = new Bounds(vector, vector);
        assertThat(Vector2.fromArray(vector.xz().toArray(array, 1), 1)).isEqualTo(new Vector2(1, 3));
        assertThat(Vector3.fromArray(vector.toArray(array, 2), 2)).isEqualTo(vector);
        assertThat(Quaternion.fromArray(rotation.toArray(array, 3), 3)).isEqualTo(rotation);
        assertThat(AffineMatrix.fromArray(matrix.toArray(array, 4), 4)).isEqualTo(matrix);
        assertThat(Bounds.fromArray(bounds.toArray(array, 5), 5)).isEqualTo(bounds);
    }

    @Test
    void arrayThatIsTooShortIsLeftUntouched() {
        float[] array = new float[2];
        assertThatThrownBy(() -> Vector3.ONE.toArray(array, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(array).containsOnly(0);
    }
}
