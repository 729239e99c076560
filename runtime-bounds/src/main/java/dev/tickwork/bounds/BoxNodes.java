package dev.tickwork.bounds;

import java.util.Arrays;

/**
 * The nodes of a {@link BoxTree}, each a box around everything below it and the union of their layers. A node is named
 * by its offset in one array of words. Siblings lie side by side, so a search reads 64 bytes to choose between them.
 */
final class BoxNodes {
    static final int ROOT = 0;

    // The words of a node. Y and Z follow X.
    static final int MIN = 0;
    static final int MAX = 3;
    static final int WORDS = 8;
    private static final int LAYERS = 6;
    private static final int LINK = 7;

    private static final int PAIR = 2 * WORDS;

    private final IntList freePairs = new IntList();
    private final IntList nodeOfLeaf = new IntList();
    private int[] words = new int[PAIR];
    private int[] parents = new int[1];
    private byte[] heights = new byte[2];
    private int used = PAIR;

    static int sibling(int node) {
        return node ^ WORDS;
    }

    float coordinate(int node, int word) {
        return Float.intBitsToFloat(words[node + word]);
    }

    boolean hasLayer(int node, int mask) {
        return (words[node + LAYERS] & mask) != 0;
    }

    boolean isLeaf(int node) {
        return words[node + LINK] < 0;
    }

    /** The first child of a branch, or the complement of a leaf's number. */
    int linkOf(int node) {
        return words[node + LINK];
    }

    int nodeOf(int leaf) {
        return nodeOfLeaf.get(leaf);
    }

    int firstChild(int node) {
        return words[node + LINK];
    }

    int parent(int node) {
        return parents[node / PAIR];
    }

    int height(int node) {
        return heights[node / WORDS];
    }

    /** The first of two unused siblings. */
    int takePair() {
        if (freePairs.size() > 0) {
            return freePairs.removeLast();
        }
        if (used == words.length) {
            words = Arrays.copyOf(words, 2 * used);
            parents = Arrays.copyOf(parents, words.length / PAIR);
            heights = Arrays.copyOf(heights, words.length / WORDS);
        }
        used += PAIR;
        return used - PAIR;
    }

    void freePairOf(int node) {
        freePairs.add(node & -PAIR);
    }

    void setLeaf(int node, int leaf, Box box, int layers) {
        put(node + MIN, box.minX);
        put(node + MIN + 1, box.minY);
        put(node + MIN + 2, box.minZ);
        put(node + MAX, box.maxX);
        put(node + MAX + 1, box.maxY);
        put(node + MAX + 2, box.maxZ);
        words[node + LAYERS] = layers;
        heights[node / WORDS] = 0;
        while (nodeOfLeaf.size() <= leaf) {
            nodeOfLeaf.add(ROOT);
        }
        link(node, ~leaf);
    }

    /** Gives a node a pair of children, or with a negative link makes it a leaf. */
    void link(int node, int link) {
        words[node + LINK] = link;
        if (link < 0) {
            nodeOfLeaf.set(~link, node);
        } else {
            parents[link / PAIR] = node;
        }
    }

    /** Moves a node, and so its subtree. */
    void move(int from, int to) {
        for (int word = 0; word < LINK; word++) {
            words[to + word] = words[from + word];
        }
        heights[to / WORDS] = heights[from / WORDS];
        link(to, words[from + LINK]);
    }

    void swap(int a, int b) {
        int spare = sibling(ROOT);
        move(a, spare);
        move(b, a);
        move(spare, b);
    }

    /** Recomputes a branch from its children, and says whether anything changed. */
    boolean refit(int node) {
        int a = firstChild(node);
        int b = sibling(a);
        int layers = words[a + LAYERS] | words[b + LAYERS];
        int height = 1 + Math.max(height(a), height(b));
        int changes = (layers ^ words[node + LAYERS]) | (height ^ height(node));
        words[node + LAYERS] = layers;
        heights[node / WORDS] = (byte) height;
        for (int axis = 0; axis < MAX; axis++) {
            changes |= put(node + MIN + axis, Math.min(coordinate(a, MIN + axis), coordinate(b, MIN + axis)));
            changes |= put(node + MAX + axis, Math.max(coordinate(a, MAX + axis), coordinate(b, MAX + axis)));
        }
        return changes != 0;
    }

    /** 1 if the node's box meets this one, and 0 if not. */
    int meets(int node, Box box) {
        return box.meets(
                coordinate(node, MIN),
                coordinate(node, MIN + 1),
                coordinate(node, MIN + 2),
                coordinate(node, MAX),
                coordinate(node, MAX + 1),
                coordinate(node, MAX + 2));
    }

    /** Half the surface, which is in proportion to the chance that a search enters the box. */
    double area(int node) {
        return area(span(node, 0), span(node, 1), span(node, 2));
    }

    /** The {@link #area(int)} of the box around both. */
    double area(int a, int b) {
        return area(span(a, b, 0), span(a, b, 1), span(a, b, 2));
    }

    /** Four times the squared distance between the centres. */
    double separation(int a, int b) {
        return Mathf.squaredLength(ends(a, 0) - ends(b, 0), ends(a, 1) - ends(b, 1), ends(a, 2) - ends(b, 2));
    }

    private double span(int node, int axis) {
        return (double) coordinate(node, MAX + axis) - coordinate(node, MIN + axis);
    }

    private double span(int a, int b, int axis) {
        return (double) Math.max(coordinate(a, MAX + axis), coordinate(b, MAX + axis))
                - Math.min(coordinate(a, MIN + axis), coordinate(b, MIN + axis));
    }

    private double ends(int node, int axis) {
        return (double) coordinate(node, MIN + axis) + coordinate(node, MAX + axis);
    }

    /** Returns the bits that changed. */
    private int put(int index, float value) {
        int before = words[index];
        words[index] = Float.floatToRawIntBits(value);
        return before ^ words[index];
    }

    private static double area(double x, double y, double z) {
        return x * y + y * z + z * x;
    }
}
