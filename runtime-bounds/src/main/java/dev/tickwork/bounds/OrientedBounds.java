package dev.tickwork.bounds;

import java.util.ArrayList;
import java.util.List;

/**
 * An immutable box at any rotation. Its faces count as inside.
 *
 * @param center the middle of the box; must be finite
 * @param size its lengths along its own axes; must be finite and zero or more
 * @param rotation turns the world's axes into its own; is brought to length 1
 */
public record OrientedBounds(Vector3 center, Vector3 size, Quaternion rotation) {
    private static final int CORNERS = 8;

    public OrientedBounds {
        Require.finite("center", center);
        Require.size("size", size);
        Require.rotation("rotation", rotation);
        rotation = rotation.normalized();
    }

    /** Half the size. */
    public Vector3 extents() {
        return size.times(0.5f);
    }

    /** The smallest box along the world's axes around this one. */
    public Bounds bounds() {
        return new Bounds(Vector3.ZERO, size).transformed(AffineMatrix.trs(center, rotation, Vector3.ONE));
    }

    /** The eight corners. Bits 0, 1 and 2 of the index say whether a corner is on the positive side of X, Y and Z. */
    public List<Vector3> corners() {
        List<Vector3> corners = new ArrayList<>(CORNERS);
        for (int index = 0; index < CORNERS; index++) {
            Vector3 side = new Vector3((index & 1) - 0.5f, ((index >> 1) & 1) - 0.5f, (index >> 2) - 0.5f);
            corners.add(center.plus(rotation.times(size.scale(side))));
        }
        return List.copyOf(corners);
    }

    /** Whether a point is inside or on a face, give or take the rounding of its coordinates. */
    public boolean contains(Vector3 point) {
        return closestPoint(point).distance(point) <= PoseBounds.rounding(point, center);
    }

    /** The point of the box nearest to the given one: itself if it is inside. */
    public Vector3 closestPoint(Vector3 point) {
        Vector3 local = rotation.inverse().times(point.minus(center));
        Vector3 clamped = local.max(extents().negated()).min(extents());
        return point.lerpUnclamped(center.plus(rotation.times(clamped)), clamped.equals(local) ? 0 : 1);
    }

    /** How far along the ray it first touches the box: 0 if it starts inside, infinity if it misses. */
    public float raycast(Ray ray) {
        Quaternion undo = rotation.inverse();
        return new Bounds(Vector3.ZERO, size)
                .raycast(new Ray(undo.times(ray.origin().minus(center)), undo.times(ray.direction())));
    }
}
