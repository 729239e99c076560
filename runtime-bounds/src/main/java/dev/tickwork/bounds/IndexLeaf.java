package dev.tickwork.bounds;

/**
 * An item's place in a {@link SpatialIndex}. Its box is snug at first. Once the shape leaves it, the next has room on
 * every side and more in the direction of travel, so that most moves need no change to the tree.
 */
final class IndexLeaf<T> extends BoxNode implements SpatialIndex.Entry {
    static final int IN_TREE = -1;
    static final int REMOVED = -2;

    /** The room on every side, as a share of the shape's middle extent. */
    private static final double MARGIN = 0.4;
    /** How many moves like the last ones the box has room for. */
    private static final double MOVES_AHEAD = 24;
    /** The most room ahead, in extents, so that a teleport leaves no huge box. */
    private static final double FARTHEST_AHEAD = 6;
    /** More than a float rounds by, so that the shape is strictly inside its box. */
    private static final double ROUNDING = 2e-7;

    private static final double GAP = 4 * Shape.SLACK;

    final T item;
    final Shape shape;

    /** Its place in the index's list of leaves to insert, or one of the two constants. */
    int slot = REMOVED;

    private final SpatialIndex<T> index;
    private int moves;
    private float fittedReach;
    private float fittedX;
    private float fittedY;
    private float fittedZ;

    IndexLeaf(SpatialIndex<T> index, T item, Shape shape, int layers) {
        this.index = index;
        this.item = item;
        this.shape = shape;
        this.layers = layers;
        fit(0, 0, 0, 0);
    }

    @Override
    public boolean update() {
        requirePresent();
        moves = Math.max(moves, moves + 1);
        if (holdsShape() && 2 * reach() >= fittedReach) {
            return false;
        }
        index.lift(this);
        double extent = middleExtent();
        fit(
                MARGIN * extent,
                ahead(shape.x - fittedX, extent),
                ahead(shape.y - fittedY, extent),
                ahead(shape.z - fittedZ, extent));
        return true;
    }

    @Override
    public void setLayers(int newLayers) {
        requirePresent();
        if (newLayers != layers) {
            index.lift(this);
            layers = newLayers;
        }
    }

    @Override
    public boolean isNear(SpatialIndex.Entry other) {
        return intersects((BoxNode) other);
    }

    @Override
    public void remove() {
        if (slot != REMOVED) {
            index.drop(this);
        }
    }

    private boolean holdsShape() {
        return minX + GAP <= shape.x - shape.reachX
                && shape.x + shape.reachX <= maxX - GAP
                && minY + GAP <= shape.y - shape.reachY
                && shape.y + shape.reachY <= maxY - GAP
                && minZ + GAP <= shape.z - shape.reachZ
                && shape.z + shape.reachZ <= maxZ - GAP;
    }

    private double reach() {
        return shape.reachX + shape.reachY + shape.reachZ;
    }

    /** Neither the length of a pole nor the thickness of a sheet says how much room suits it. */
    private double middleExtent() {
        double smaller = Math.min(shape.reachX, shape.reachY);
        double larger = Math.max(shape.reachX, shape.reachY);
        return Math.max(smaller, Math.min(larger, shape.reachZ));
    }

    private double ahead(double travelled, double extent) {
        double farthest = FARTHEST_AHEAD * extent;
        return Math.max(-farthest, Math.min(farthest, travelled / moves * MOVES_AHEAD));
    }

    private void fit(double margin, double aheadX, double aheadY, double aheadZ) {
        minX = below(shape.x - shape.reachX - margin + Math.min(0, aheadX));
        minY = below(shape.y - shape.reachY - margin + Math.min(0, aheadY));
        minZ = below(shape.z - shape.reachZ - margin + Math.min(0, aheadZ));
        maxX = -below(-(shape.x + shape.reachX + margin + Math.max(0, aheadX)));
        maxY = -below(-(shape.y + shape.reachY + margin + Math.max(0, aheadY)));
        maxZ = -below(-(shape.z + shape.reachZ + margin + Math.max(0, aheadZ)));
        fittedX = (float) shape.x;
        fittedY = (float) shape.y;
        fittedZ = (float) shape.z;
        fittedReach = (float) reach();
        moves = 0;
    }

    private static float below(double value) {
        return (float) Math.max(-Float.MAX_VALUE, value - Math.abs(value) * ROUNDING - 2 * GAP);
    }

    private void requirePresent() {
        if (slot == REMOVED) {
            throw new IllegalStateException("The entry of " + item + " has been removed from its index; add it again");
        }
    }
}
