package dev.tickwork.bounds;

/**
 * The points p where {@code normal.dot(p) + distance} is zero.
 *
 * @param normal points to the front side; must be finite and not zero, and is brought to length 1
 * @param distance how far the origin is in front of the plane
 */
public record Plane(Vector3 normal, float distance) {
    public Plane {
        normal = normal.scaled(Ray.unitFactor("normal", normal.x(), normal.y(), normal.z()));
        if (!Float.isFinite(distance)) {
            throw new IllegalArgumentException("distance must be finite, but was " + distance);
        }
    }

    /** The plane through a point. */
    public Plane(Vector3 normal, Vector3 point) {
        this(normal, offset(normal, point));
    }

    /** The plane through three points, which go clockwise seen from its front. They must not lie in a line. */
    public static Plane through(Vector3 a, Vector3 b, Vector3 c) {
        return new Plane(b.minus(a).cross(c.minus(a)), a);
    }

    /** The same plane facing the other way. */
    public Plane flipped() {
        return new Plane(normal.negated(), 0 - distance);
    }

    /** The distance to a point: positive in front, negative behind. */
    public float signedDistance(Vector3 point) {
        return normal.dot(point) + distance;
    }

    public Vector3 closestPoint(Vector3 point) {
        return point.minus(normal.times(signedDistance(point)));
    }

    /** How far along the ray it meets this plane, from either side; infinity if it never does. */
    public float raycast(Ray ray) {
        float along = -signedDistance(ray.origin()) / normal.dot(ray.direction());
        return along >= 0 ? along + 0f : Float.POSITIVE_INFINITY;
    }

    private static float offset(Vector3 normal, Vector3 point) {
        Require.finite("point", point);
        return (float) (0 - normal.preciseDot(point) * Ray.unitFactor("normal", normal.x(), normal.y(), normal.z()));
    }
}
