package dev.tickwork.bounds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds items by their shapes, which may be of any size and may move. It is a tree of padded boxes: a small move costs
 * one comparison, a larger one and a search take logarithmic time, and an item at rest costs nothing. Changes reach the
 * tree at the next search. Moving and searching allocate nothing, and the same calls give the same order of results.
 *
 * <p>A search takes a mask, and sees the items whose layers share a bit with it; -1 sees all that have any. One thread
 * uses an index at a time. A visitor may search the index again, but not change it.
 *
 * @param <T> what searches return
 */
public final class SpatialIndex<T> {
    private final BoxTree tree = new BoxTree();
    private final List<IndexLeaf<T>> waiting = new ArrayList<>();
    private int size;
    private int searches;

    /** An empty index. */
    public SpatialIndex() {}

    /** Adds an item. The index keeps the shape itself: after changing that, call {@link Entry#update}. */
    public Entry add(T item, Shape shape, int layers) {
        requireNoSearch();
        IndexLeaf<T> leaf = new IndexLeaf<>(this, requireNonNull(item, "item"), requireNonNull(shape, "shape"), layers);
        enqueue(leaf);
        size++;
        return leaf;
    }

    public int size() {
        return size;
    }

    /** Visits every item whose shape overlaps this one. */
    public void overlap(Shape shape, int mask, Consumer<? super T> visitor) {
        BoxNode root = open();
        try {
            if (root != null) {
                overlap(root, shape, mask, visitor);
            }
        } finally {
            searches--;
        }
    }

    /**
     * Visits every item that the probe hits, roughly nearest first, while the probe holds that hit. The visitor may call
     * {@link Probe#shortenToHit}.
     */
    public void probe(Probe probe, int mask, Consumer<? super T> visitor) {
        search(probe, mask, requireNonNull(visitor, "visitor"));
    }

    /** The nearest item that the probe hits, or null. The probe is left holding that hit, and shortened to it. */
    public @Nullable T nearest(Probe probe, int mask) {
        return search(probe, mask, null);
    }

    /**
     * Visits every other item that {@link Entry#isNear is near} an entry of this index or of another. These are all that
     * can overlap it until an {@link Entry#update} returns true, so a caller that tracks pairs need search only then.
     */
    public void near(Entry entry, int mask, Consumer<? super T> visitor) {
        BoxNode root = open();
        try {
            if (root != null) {
                near(root, (BoxNode) entry, mask, visitor);
            }
        } finally {
            searches--;
        }
    }

    /** Takes a leaf out of the tree until the next search, so that its box may change. */
    void lift(IndexLeaf<T> leaf) {
        requireNoSearch();
        if (leaf.slot == IndexLeaf.IN_TREE) {
            tree.remove(leaf);
            enqueue(leaf);
        }
    }

    void drop(IndexLeaf<T> leaf) {
        lift(leaf);
        IndexLeaf<T> last = waiting.remove(waiting.size() - 1);
        if (last != leaf) {
            waiting.set(leaf.slot, last);
            last.slot = leaf.slot;
        }
        leaf.slot = IndexLeaf.REMOVED;
        size--;
    }

    int height() {
        return tree.root == null ? 0 : tree.root.height;
    }

    private void enqueue(IndexLeaf<T> leaf) {
        leaf.slot = waiting.size();
        waiting.add(leaf);
    }

    private @Nullable BoxNode open() {
        while (!waiting.isEmpty()) {
            IndexLeaf<T> leaf = waiting.remove(waiting.size() - 1);
            leaf.slot = IndexLeaf.IN_TREE;
            tree.insert(leaf);
        }
        searches++;
        return tree.root;
    }

    private void overlap(BoxNode node, Shape shape, int mask, Consumer<? super T> visitor) {
        if ((node.layers & mask) == 0 || !node.intersects(shape)) {
            return;
        }
        if (!node.isLeaf()) {
            overlap(node.left(), shape, mask, visitor);
            overlap(node.right(), shape, mask, visitor);
        } else if (shape.overlaps(leaf(node).shape)) {
            visitor.accept(leaf(node).item);
        }
    }

    private void near(BoxNode node, BoxNode box, int mask, Consumer<? super T> visitor) {
        if ((node.layers & mask) == 0 || !node.intersects(box)) {
            return;
        }
        if (!node.isLeaf()) {
            near(node.left(), box, mask, visitor);
            near(node.right(), box, mask, visitor);
        } else if (node != box) {
            visitor.accept(leaf(node).item);
        }
    }

    private @Nullable T search(Probe probe, int mask, @Nullable Consumer<? super T> visitor) {
        BoxNode root = open();
        try {
            return root != null && probe.reaches(distance(probe, root, mask))
                    ? search(root, probe, mask, visitor)
                    : null;
        } finally {
            searches--;
        }
    }

    /** Returns the last item hit. With no visitor each hit shortens the probe, so that is the nearest. */
    private @Nullable T search(BoxNode node, Probe probe, int mask, @Nullable Consumer<? super T> visitor) {
        if (node.isLeaf()) {
            return test(leaf(node), probe, visitor);
        }
        double toLeft = distance(probe, node.left(), mask);
        double toRight = distance(probe, node.right(), mask);
        boolean leftFirst = toLeft <= toRight;
        if (!probe.reaches(leftFirst ? toLeft : toRight)) {
            return null;
        }
        T first = search(leftFirst ? node.left() : node.right(), probe, mask, visitor);
        if (!probe.reaches(leftFirst ? toRight : toLeft)) {
            return first;
        }
        T second = search(leftFirst ? node.right() : node.left(), probe, mask, visitor);
        return second != null ? second : first;
    }

    private @Nullable T test(IndexLeaf<T> leaf, Probe probe, @Nullable Consumer<? super T> visitor) {
        if (!probe.hits(leaf.shape)) {
            return null;
        }
        if (visitor == null) {
            probe.shortenToHit();
        } else {
            visitor.accept(leaf.item);
        }
        return leaf.item;
    }

    private static double distance(Probe probe, BoxNode node, int mask) {
        return (node.layers & mask) == 0 ? FirstContact.NEVER : probe.distanceTo(node);
    }

    @SuppressWarnings("unchecked") // Only add makes leaves, and it takes a T.
    private IndexLeaf<T> leaf(BoxNode node) {
        return (IndexLeaf<T>) node;
    }

    private void requireNoSearch() {
        if (searches > 0) {
            throw new IllegalStateException(
                    "A spatial index cannot be changed during a search. Collect the items, and change them afterwards.");
        }
    }

    /** An item's place in an index. */
    public sealed interface Entry permits IndexLeaf {
        /**
         * Follows a change of the shape.
         *
         * @return whether the padded box had to change, so that other entries may now be near
         */
        boolean update();

        void setLayers(int layers);

        /** Whether the padded boxes of the two meet. If not, their shapes do not overlap. */
        boolean isNear(Entry other);

        /** Takes the item out of the index. Removing again does nothing. */
        void remove();
    }
}
