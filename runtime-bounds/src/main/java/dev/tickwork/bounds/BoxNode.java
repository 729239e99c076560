package dev.tickwork.bounds;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of a {@link BoxTree}: a box around everything below it, and the union of their layers. */
class BoxNode {
    float minX;
    float minY;
    float minZ;
    float maxX;
    float maxY;
    float maxZ;
    int layers;
    int height;

    @Nullable
    BoxNode parent;

    @Nullable
    BoxNode left;

    @Nullable
    BoxNode right;

    final boolean isLeaf() {
        return left == null;
    }

    final BoxNode left() {
        return Objects.requireNonNull(left);
    }

    final BoxNode right() {
        return Objects.requireNonNull(right);
    }

    final BoxNode otherChild(BoxNode child) {
        return left == child ? right() : left();
    }

    final void replaceChild(BoxNode child, BoxNode replacement) {
        if (left == child) {
            left = replacement;
        } else {
            right = replacement;
        }
        replacement.parent = this;
    }

    final boolean intersects(BoxNode other) {
        return minX <= other.maxX
                && other.minX <= maxX
                && minY <= other.maxY
                && other.minY <= maxY
                && minZ <= other.maxZ
                && other.minZ <= maxZ;
    }

    final boolean intersects(Shape shape) {
        return minX <= shape.x + shape.reachX
                && shape.x - shape.reachX <= maxX
                && minY <= shape.y + shape.reachY
                && shape.y - shape.reachY <= maxY
                && minZ <= shape.z + shape.reachZ
                && shape.z - shape.reachZ <= maxZ;
    }

    /** Half the surface, which is in proportion to the chance that a search enters the box. */
    final double area() {
        return area((double) maxX - minX, (double) maxY - minY, (double) maxZ - minZ);
    }

    /** The {@link #area} of the box around both. */
    final double areaWith(BoxNode other) {
        return area(
                (double) Math.max(maxX, other.maxX) - Math.min(minX, other.minX),
                (double) Math.max(maxY, other.maxY) - Math.min(minY, other.minY),
                (double) Math.max(maxZ, other.maxZ) - Math.min(minZ, other.minZ));
    }

    /** Four times the squared distance between the centres. */
    final double separation(BoxNode other) {
        return Mathf.squaredLength(
                (double) minX + maxX - other.minX - other.maxX,
                (double) minY + maxY - other.minY - other.maxY,
                (double) minZ + maxZ - other.minZ - other.maxZ);
    }

    /** Recomputes a branch from its children, and says whether anything changed. */
    final boolean refit() {
        BoxNode a = left();
        BoxNode b = right();
        float lowX = Math.min(a.minX, b.minX);
        float lowY = Math.min(a.minY, b.minY);
        float lowZ = Math.min(a.minZ, b.minZ);
        float highX = Math.max(a.maxX, b.maxX);
        float highY = Math.max(a.maxY, b.maxY);
        float highZ = Math.max(a.maxZ, b.maxZ);
        int newHeight = 1 + Math.max(a.height, b.height);
        boolean changed = newHeight != height
                || (a.layers | b.layers) != layers
                || lowX != minX
                || lowY != minY
                || lowZ != minZ
                || highX != maxX
                || highY != maxY
                || highZ != maxZ;
        minX = lowX;
        minY = lowY;
        minZ = lowZ;
        maxX = highX;
        maxY = highY;
        maxZ = highZ;
        height = newHeight;
        layers = a.layers | b.layers;
        return changed;
    }

    private static double area(double x, double y, double z) {
        return x * y + y * z + z * x;
    }
}
