package dev.tickwork.bounds;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable box along the axes. Its faces count as inside, and boxes that touch intersect. An axis may be infinite,
 * and {@link #EMPTY} holds no point at all; neither ever gives NaN.
 */
public final class Bounds {
    private static final float INFINITY = Float.POSITIVE_INFINITY;

    /** Contains and intersects nothing, and is where a union starts. Its centre and size are zero; min is above max. */
    public static final Bounds EMPTY = new Bounds(0, 0, 0, -INFINITY, -INFINITY, -INFINITY);

    /** Contains every point. */
    public static final Bounds INFINITE = new Bounds(0, 0, 0, INFINITY, INFINITY, INFINITY);

    private final float centerX;
    private final float centerY;
    private final float centerZ;
    private final float extentX;
    private final float extentY;
    private final float extentZ;

    /** A box with a finite centre and a size of zero or more on each axis. */
    public Bounds(Vector3 center, Vector3 size) {
        this(center.x(), center.y(), center.z(), size.x() / 2, size.y() / 2, size.z() / 2);
        Require.finite("center", center);
        if (!(size.x() >= 0 && size.y() >= 0 && size.z() >= 0)) {
            throw Require.refusal("size", "zero or more on each axis", size.x(), size.y(), size.z());
        }
    }

    /** Any negative extent makes the box empty. */
    private Bounds(float x, float y, float z, float halfX, float halfY, float halfZ) {
        boolean empty = halfX < 0 || halfY < 0 || halfZ < 0;
        centerX = empty ? 0 : x;
        centerY = empty ? 0 : y;
        centerZ = empty ? 0 : z;
        extentX = empty ? -INFINITY : halfX;
        extentY = empty ? -INFINITY : halfY;
        extentZ = empty ? -INFINITY : halfZ;
    }

    /**
     * The box between two corners, which it contains whatever the rounding. It is empty if min exceeds max on an axis,
     * and an axis with one infinite end is infinite both ways.
     */
    public static Bounds fromMinMax(Vector3 min, Vector3 max) {
        requireNumbers("min", min);
        requireNumbers("max", max);
        return between(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
    }

    /** Reads min, then max: six floats from {@code offset} on. */
    public static Bounds fromArray(float[] source, int offset) {
        return fromMinMax(Vector3.fromArray(source, offset), Vector3.fromArray(source, offset + 3));
    }

    /** Writes min, then max: six floats from {@code offset} on. Returns the array. */
    public float[] toArray(float[] target, int offset) {
        Objects.checkFromIndexSize(offset, 6, target.length);
        return max().toArray(min().toArray(target, offset), offset + 3);
    }

    public Vector3 center() {
        return new Vector3(centerX, centerY, centerZ);
    }

    public Vector3 size() {
        return extents().times(2);
    }

    /** Half the size. */
    public Vector3 extents() {
        return new Vector3(Math.max(0, extentX), Math.max(0, extentY), Math.max(0, extentZ));
    }

    public Vector3 min() {
        return new Vector3(centerX - extentX, centerY - extentY, centerZ - extentZ);
    }

    public Vector3 max() {
        return new Vector3(centerX + extentX, centerY + extentY, centerZ + extentZ);
    }

    /** Whether it holds no point. A box of size zero holds one. */
    public boolean isEmpty() {
        return extentX < 0;
    }

    /** The same size at another place. */
    public Bounds withCenter(Vector3 center) {
        Require.finite("center", center);
        return new Bounds(center.x(), center.y(), center.z(), extentX, extentY, extentZ);
    }

    /** Adds {@code amount} to the size on each axis. Shrinking stops at zero, and an empty box stays empty. */
    public Bounds expand(float amount) {
        return expand(new Vector3(amount, amount, amount));
    }

    /** {@link #expand(float)} with an amount for each axis. */
    public Bounds expand(Vector3 amount) {
        Require.finite("amount", amount);
        float least = isEmpty() ? -INFINITY : 0;
        return new Bounds(
                centerX,
                centerY,
                centerZ,
                Math.max(least, extentX + amount.x() / 2),
                Math.max(least, extentY + amount.y() / 2),
                Math.max(least, extentZ + amount.z() / 2));
    }

    /** The smallest box around this one and a point. */
    public Bounds encapsulate(Vector3 point) {
        requireNumbers("point", point);
        return fromMinMax(min().min(point), max().max(point));
    }

    /** The smallest box around both. */
    public Bounds encapsulate(Bounds other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return fromMinMax(min().min(other.min()), max().max(other.max()));
    }

    /** The part that both boxes hold, perhaps empty. */
    public Bounds intersection(Bounds other) {
        Vector3 low = min().max(other.min());
        Vector3 high = max().min(other.max());
        return fromMinMax(low, high);
    }

    public boolean contains(Vector3 point) {
        return isOrdered(min(), point) && isOrdered(point, max());
    }

    public boolean intersects(Bounds other) {
        return !isEmpty() && !other.isEmpty() && isOrdered(min(), other.max()) && isOrdered(other.min(), max());
    }

    /** The point of the box nearest to the given one: itself if it is inside, the centre if the box is empty. */
    public Vector3 closestPoint(Vector3 point) {
        Vector3 extents = extents();
        return point.max(center().minus(extents)).min(center().plus(extents));
    }

    /** The squared distance to a point: 0 inside, infinite if the box is empty. */
    public float sqrDistance(Vector3 point) {
        return isEmpty() ? INFINITY : closestPoint(point).minus(point).sqrMagnitude();
    }

    /** How far along the ray it first touches the box: 0 if it starts inside, infinity if it misses. */
    public float raycast(Ray ray) {
        Vector3 direction = ray.direction();
        Vector3 low = min().minus(ray.origin());
        Vector3 high = max().minus(ray.origin());
        float enter = Math.max(
                Math.max(0, entry(low.x(), high.x(), direction.x())),
                Math.max(entry(low.y(), high.y(), direction.y()), entry(low.z(), high.z(), direction.z())));
        // Leaving a slab is entering it backwards.
        float leave = -Math.max(
                entry(low.x(), high.x(), -direction.x()),
                Math.max(entry(low.y(), high.y(), -direction.y()), entry(low.z(), high.z(), -direction.z())));
        return enter <= leave ? enter : INFINITY;
    }

    /** The smallest box along the axes around this one after a transform. */
    public Bounds transformed(AffineMatrix matrix) {
        Vector3 center = matrix.transformPoint(center());
        return new Bounds(
                center.x(),
                center.y(),
                center.z(),
                reach(matrix.m00(), matrix.m01(), matrix.m02()),
                reach(matrix.m10(), matrix.m11(), matrix.m12()),
                reach(matrix.m20(), matrix.m21(), matrix.m22()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bounds that
                && isEmpty() == that.isEmpty()
                && center().equals(that.center())
                && extents().equals(that.extents());
    }

    @Override
    public int hashCode() {
        return 31 * center().hashCode() + extents().hashCode();
    }

    @Override
    public String toString() {
        return isEmpty() ? "Bounds[empty]" : "Bounds[center=" + center() + ", size=" + size() + "]";
    }

    static Bounds between(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
        return new Bounds(
                middle(minX, maxX),
                middle(minY, maxY),
                middle(minZ, maxZ),
                extent(minX, maxX),
                extent(minY, maxY),
                extent(minZ, maxZ));
    }

    private static float middle(float min, float max) {
        float middle = min / 2 + max / 2;
        return Float.isFinite(middle) ? middle : 0;
    }

    private static float extent(float min, float max) {
        if (min > max) {
            return -INFINITY;
        }
        float middle = middle(min, max);
        float extent = Math.max(max - middle, middle - min);
        return middle - extent > min || middle + extent < max ? Math.nextUp(extent) : extent;
    }

    private float reach(float x, float y, float z) {
        return isEmpty() ? -INFINITY : stretch(x, extentX) + stretch(y, extentY) + stretch(z, extentZ);
    }

    private static float stretch(float factor, float extent) {
        return factor == 0 ? 0 : Math.abs(factor) * extent;
    }

    private static float entry(float low, float high, float direction) {
        if (direction == 0) {
            return low <= 0 && high >= 0 ? -INFINITY : INFINITY;
        }
        return (direction > 0 ? low : high) / direction;
    }

    private static boolean isOrdered(Vector3 low, Vector3 high) {
        return low.x() <= high.x() && low.y() <= high.y() && low.z() <= high.z();
    }

    private static void requireNumbers(String name, Vector3 value) {
        if (Float.isNaN(value.x()) || Float.isNaN(value.y()) || Float.isNaN(value.z())) {
            throw Require.refusal(name, "free of NaN", value.x(), value.y(), value.z());
        }
    }
}
