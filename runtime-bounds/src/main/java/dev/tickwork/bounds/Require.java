package dev.tickwork.bounds;

/** Argument checks. Messages are built from floats, out of line, so that a checked vector need never be allocated. */
final class Require {
    private Require() {}

    static void finite(String name, Vector3 value) {
        finite(name, value.x(), value.y(), value.z());
    }

    static void finite(String name, float x, float y, float z) {
        if (!Mathf.areFinite(x, y, z)) {
            throw refusal(name, "finite", x, y, z);
        }
    }

    static void finite(PoseNode<?> node, String name, Vector3 value) {
        finite(node, name, value.x(), value.y(), value.z());
    }

    static void finite(PoseNode<?> node, String name, float x, float y, float z) {
        if (!Mathf.areFinite(x, y, z)) {
            throw refusal(name + " of " + node, "finite", x, y, z);
        }
    }

    static void size(String name, Vector3 value) {
        if (!(value.isFinite() && value.x() >= 0 && value.y() >= 0 && value.z() >= 0)) {
            throw refusal(name, "finite and zero or more on each axis", value.x(), value.y(), value.z());
        }
    }

    static void notNegative(String name, float value) {
        if (!(value >= 0 && value < Float.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " must be finite and zero or more, but was " + value);
        }
    }

    static void rotation(PoseNode<?> node, String name, float x, float y, float z, float w) {
        if (!isRotation(x, y, z, w)) {
            throw notARotation(name + " of " + node, x, y, z, w);
        }
    }

    static void rotation(String name, Quaternion value) {
        if (!isRotation(value.x(), value.y(), value.z(), value.w())) {
            throw notARotation(name, value.x(), value.y(), value.z(), value.w());
        }
    }

    static IllegalArgumentException refusal(String name, String rule, float x, float y, float z) {
        return new IllegalArgumentException(name + " must be " + rule + ", but was " + new Vector3(x, y, z));
    }

    private static boolean isRotation(double x, double y, double z, double w) {
        double square = x * x + y * y + z * z + w * w;
        return square > 0 && square < Double.POSITIVE_INFINITY;
    }

    private static IllegalArgumentException notARotation(String name, float x, float y, float z, float w) {
        return new IllegalArgumentException(
                name + " must be finite and not all zero, but was " + new Quaternion(x, y, z, w));
    }
}
