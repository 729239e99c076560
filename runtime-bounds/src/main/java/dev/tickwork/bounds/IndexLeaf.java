package dev.tickwork.bounds;

/**
 * An item's place in a {@link SpatialIndex}. Its box is snug at first. Once the shape leaves it, the next has room on
 * every side and more in the direction of travel, so that most moves need no change to the tree.
 */
final class IndexLeaf<T> extends Box implements SpatialIndex.Entry {
    static final int IN_TREE = -1;
    static final int REMOVED = -2;

    /** The room on every side, as a share of the shape's middle extent. */
    private static final double MARGIN = 0.4;
    /** How many moves like the last ones the box has room for. */
    private static final double MOVES_AHEAD = 24;
    /** The most room ahead, in extents, so that a teleport leaves no huge box. */
    private static final double FARTHEST_AHEAD = 6;

    final T item;
    final Shape shape;

    /** Its place in the index's list of leaves to insert, or one of the two constants. */
    int slot = REMOVED;

    int number;
    int layers;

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
        if (holds(shape) && 2 * reach() >= fittedReach) {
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
        return meets((Box) other);
    }

    @Override
    public void remove() {
        if (slot != REMOVED) {
            index.drop(this);
        }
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
        surround(shape, margin, aheadX, aheadY, aheadZ);
        fittedX = (float) shape.x;
        fittedY = (float) shape.y;
        fittedZ = (float) shape.z;
        fittedReach = (float) reach();
        moves = 0;
    }

    private void requirePresent() {
        if (slot == REMOVED) {
            throw new IllegalStateException("The entry of " + item + " has been removed from its index; add it again");
        }
    }
}
