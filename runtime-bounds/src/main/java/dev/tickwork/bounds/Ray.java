package dev.tickwork.bounds;

/**
 * A half line.
 *
 * @param origin where it starts; must be finite
 * @param direction where it goes; must be finite and not zero, and is brought to length 1
 */
public record Ray(Vector3 origin, Vector3 direction) {
    public Ray {
        Require.finite("origin", origin);
        direction = direction.scaled(unitFactor("direction", direction.x(), direction.y(), direction.z()));
    }

    /** The point at a distance from the origin. */
    public Vector3 pointAt(float distance) {
        return origin.plus(direction.times(distance));
    }

    static double unitFactor(String name, float x, float y, float z) {
        double factor = Quaternion.unitFactor(x, y, z, 0);
        if (!(factor > 0)) {
            throw Require.refusal(name, "finite and not zero", x, y, z);
        }
        return factor;
    }
}
