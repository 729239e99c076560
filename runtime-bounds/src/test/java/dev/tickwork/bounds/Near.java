package dev.tickwork.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Approximate assertions, and conversions to JOML, which is the oracle. */
final class Near {
    private Near() {}

    static Vector3d joml(Vector3 vector) {
        return new Vector3d(vector.x(), vector.y(), vector.z());
    }

    static Quaterniond joml(Quaternion rotation) {
        return new Quaterniond(rotation.x(), rotation.y(), rotation.z(), rotation.w()).normalize();
    }

    static Matrix4d joml(Vector3 position, Quaternion rotation, Vector3 scale) {
        return new Matrix4d().translationRotateScale(joml(position), joml(rotation), joml(scale));
    }

    static Vector3 ours(Vector3dc vector) {
        return new Vector3((float) vector.x(), (float) vector.y(), (float) vector.z());
    }

    static void assertNear(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(tolerance));
    }

    static void assertNear(Vector3 actual, double x, double y, double z) {
        assertNear(actual, new Vector3d(x, y, z), 1e-3);
    }

    static void assertNear(Vector3 actual, Vector3 expected, double tolerance) {
        assertNear(actual, joml(expected), tolerance);
    }

    static void assertNear(Vector3 actual, Vector3dc expected, double tolerance) {
        assertThat(joml(actual).distance(expected))
                .as("distance of %s from %s", actual, ours(expected))
                .isLessThanOrEqualTo(tolerance);
    }

    static void assertNear(Quaternion actual, Quaternion expected, double tolerance) {
        assertNear(actual, joml(expected), tolerance);
    }

    /** Component by component, up to sign. */
    static void assertNear(Quaternion actual, Quaterniondc expected, double tolerance) {
        double sign = joml(actual).dot(expected) < 0 ? -1 : 1;
        assertThat(new double[] {sign * actual.x(), sign * actual.y(), sign * actual.z(), sign * actual.w()})
                .containsExactly(
                        new double[] {expected.x(), expected.y(), expected.z(), expected.w()}, within(tolerance));
    }

    static void assertNear(AffineMatrix actual, Matrix4dc expected, float tolerance) {
        assertThat(actual.toArray(new float[16], 0)).containsExactly(expected.get(new float[16]), within(tolerance));
    }
}
