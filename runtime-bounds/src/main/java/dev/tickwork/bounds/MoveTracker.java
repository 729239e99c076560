package dev.tickwork.bounds;

import org.jspecify.annotations.Nullable;

/**
 * Collects the nodes whose world pose may have changed, by their own move or an ancestor's, so that a spatial index or
 * a renderer can visit only those. A node that stays still costs nothing, and one that moves many times between polls
 * is reported once. Use it on the thread that owns the nodes.
 *
 * @param <T> what {@link #poll} returns for a node
 */
public final class MoveTracker<T> {
    private static final int NOT_QUEUED = -1;
    private static final int CLOSED = -2;

    private final Numbering<Watch> watches = new Numbering<>();
    private final IntList moved = new IntList();

    /** A tracker that watches nothing yet. */
    public MoveTracker() {}

    /** Reports {@code item} once now, and again after each move of the node, until the watch is closed. */
    public Watch watch(PoseNode<?> node, T item) {
        node.requireLive();
        Watch watch = new Watch(node, item);
        watch.number = watches.add(watch);
        watch.nextOnNode = node.watches;
        node.watches = watch;
        watch.report();
        return watch;
    }

    /** Takes one reported item, the latest first, or returns null if there is none. Allocates nothing. */
    public @Nullable T poll() {
        if (moved.size() == 0) {
            return null;
        }
        Watch watch = watches.get(moved.removeLast());
        watch.index = NOT_QUEUED;
        // Only a node that is up to date notices its next move.
        watch.node.refresh();
        return watch.item;
    }

    /** One node being watched. It closes by itself when the node is destroyed. */
    public final class Watch implements AutoCloseable {
        private final PoseNode<?> node;
        private final T item;
        private MoveTracker<?>.@Nullable Watch nextOnNode;
        private int number;
        private int index = NOT_QUEUED;

        private Watch(PoseNode<?> node, T item) {
            this.node = node;
            this.item = item;
        }

        /** Reports the item as if the node had moved, for a change that the node knows nothing of. */
        public void report() {
            if (index == NOT_QUEUED) {
                index = moved.size();
                moved.add(number);
            }
        }

        /** Stops watching, and withdraws a report that has not been polled. Closing again does nothing. */
        @Override
        public void close() {
            if (index == CLOSED) {
                return;
            }
            if (index != NOT_QUEUED) {
                Watch last = watches.get(moved.removeLast());
                if (last != this) {
                    moved.set(index, last.number);
                    last.index = index;
                }
            }
            watches.remove(number);
            index = CLOSED;
            if (node.watches == this) {
                node.watches = nextOnNode;
            } else {
                unlinkBehind(node.watches);
            }
            nextOnNode = null;
        }

        void signalAll() {
            for (MoveTracker<?>.Watch watch = this; watch != null; watch = watch.nextOnNode) {
                watch.report();
            }
        }

        private void unlinkBehind(MoveTracker<?>.@Nullable Watch head) {
            for (MoveTracker<?>.Watch watch = head; watch != null; watch = watch.nextOnNode) {
                if (watch.nextOnNode == this) {
                    watch.nextOnNode = nextOnNode;
                    return;
                }
            }
        }
    }
}
