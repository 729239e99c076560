package dev.tickwork.bounds;

import static dev.tickwork.bounds.BoxNodes.ROOT;
import static dev.tickwork.bounds.BoxNodes.sibling;

/**
 * One walk through a {@link BoxTree}, which hands out the leaves that it finds. Whether a search enters a box cannot be
 * guessed, so nodes are queued by arithmetic and not by a branch. It is reused.
 */
final class TreeSearch {
    static final int DONE = -1;

    private final BoxTree tree;
    private final BoxNodes nodes;
    private final Box box = new Box();
    private final IntList pending = new IntList();
    private final IntList ranks = new IntList();
    private int mask;
    private int head;

    TreeSearch(BoxTree tree) {
        this.tree = tree;
        this.nodes = tree.nodes;
    }

    /** A box for this search's own use. */
    Box around(Shape shape) {
        box.surround(shape, 0, 0, 0, 0);
        return box;
    }

    void start(int layerMask, Box area) {
        reset(layerMask);
        if (!tree.isEmpty()) {
            offer(ROOT, area);
        }
    }

    /** Goes breadth first, so that the processor can wait for several nodes' memory at once. */
    int nextIn(Box area) {
        while (head < pending.size()) {
            int node = pending.get(head++);
            if (nodes.isLeaf(node)) {
                return nodes.leafAt(node);
            }
            int left = nodes.firstChild(node);
            offer(left, area);
            offer(sibling(left), area);
        }
        return DONE;
    }

    void start(int layerMask, Reach reach) {
        reset(layerMask);
        if (!tree.isEmpty()) {
            push(ROOT, rank(ROOT, reach), reach);
        }
    }

    /** Goes depth first and nearer child first, so that an early hit can shorten the reach. */
    int nextIn(Reach reach) {
        while (pending.size() > 0) {
            int node = pending.removeLast();
            if (ranks.removeLast() > reach.limit) {
                continue;
            }
            if (nodes.isLeaf(node)) {
                return nodes.leafAt(node);
            }
            int left = nodes.firstChild(node);
            int leftRank = rank(left, reach);
            int rightRank = rank(sibling(left), reach);
            int nearer = left + BoxNodes.WORDS * isBelow(rightRank, leftRank);
            push(sibling(nearer), Math.max(leftRank, rightRank), reach);
            push(nearer, Math.min(leftRank, rightRank), reach);
        }
        return DONE;
    }

    private void reset(int layerMask) {
        mask = layerMask;
        head = 0;
        pending.truncate(0);
        ranks.truncate(0);
    }

    private void offer(int node, Box area) {
        pending.addIf(node, nodes.meets(node, area) & nodes.hasLayer(node, mask));
    }

    private int rank(int node, Reach reach) {
        return reach.rank(nodes, node) | ((nodes.hasLayer(node, mask) - 1) & Reach.NEVER);
    }

    private void push(int node, int rank, Reach reach) {
        int within = 1 - isBelow(reach.limit, rank);
        pending.addIf(node, within);
        ranks.addIf(rank, within);
    }

    /** 1 or 0, for numbers that are not negative. */
    private static int isBelow(int a, int b) {
        return (a - b) >>> (Integer.SIZE - 1);
    }
}
