package dev.tickwork.bounds;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The links between nodes. Siblings form a list in which the first one's {@code previous} is the last. */
final class Hierarchy {
    private Hierarchy() {}

    /** Links a root under a parent, ahead of a child of it or else last. */
    static void attach(PoseNode<?> node, PoseNode<?> parent, @Nullable PoseNode<?> before) {
        PoseNode<?> first = parent.first;
        PoseNode<?> follower = before != null ? before : first;
        PoseNode<?> previous = follower == null ? node : follower.previous;
        node.above = parent;
        node.previous = previous;
        node.next = before;
        if (first == null || before == first) {
            parent.first = node;
        } else {
            previous.next = node;
        }
        if (follower != null) {
            follower.previous = node;
        }
        parent.childTotal++;
    }

    static void detach(PoseNode<?> node) {
        PoseNode<?> parent = node.above;
        if (parent == null) {
            return;
        }
        PoseNode<?> first = Objects.requireNonNull(parent.first);
        PoseNode<?> follower = node.next != null ? node.next : first;
        follower.previous = node.previous;
        if (first == node) {
            parent.first = node.next;
        } else {
            node.previous.next = node.next;
        }
        parent.childTotal--;
        node.above = null;
        node.next = null;
        node.previous = node;
    }

    /** The child at an index, or null just past the last. */
    static @Nullable PoseNode<?> childAt(PoseNode<?> parent, int index) {
        if (index >= parent.childTotal) {
            return null;
        }
        PoseNode<?> child = Objects.requireNonNull(parent.first);
        if (index > parent.childTotal / 2) {
            for (int steps = parent.childTotal - index; steps > 0; steps--) {
                child = child.previous;
            }
        } else {
            for (int steps = index; steps > 0; steps--) {
                child = Objects.requireNonNull(child.next);
            }
        }
        return child;
    }

    /** The node after this one in a parents-first walk of the subtree of {@code top}. */
    static @Nullable PoseNode<?> following(PoseNode<?> node, PoseNode<?> top) {
        return node.first != null ? node.first : skipping(node, top);
    }

    /** Like {@link #following}, but past the node's descendants. */
    static @Nullable PoseNode<?> skipping(PoseNode<?> node, PoseNode<?> top) {
        for (PoseNode<?> at = node; at != top && at != null; at = at.above) {
            if (at.next != null) {
                return at.next;
            }
        }
        return null;
    }

    /**
     * Whether a node is {@code top} or below it. No path down from top is longer than its subtree is large, so counting
     * that off while climbing ends the search early: deep chains build in linear time from either end.
     */
    static boolean isWithin(PoseNode<?> node, PoseNode<?> top) {
        PoseNode<?> counted = top;
        for (PoseNode<?> at = node; at != null && counted != null; at = at.above) {
            if (at == top) {
                return true;
            }
            counted = following(counted, top);
        }
        return false;
    }
}
