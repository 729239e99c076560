package dev.tickwork.core.collision;

import dev.tickwork.core.Layers;

/** Which layers report overlaps with which. It is symmetric, and at first all do. */
final class LayerMatrix {
    private final int[] ignored = new int[Layers.COUNT];

    /** The mask of the layers that this one reports with. */
    int partnersOf(int layer) {
        return ~ignored[layer];
    }

    boolean ignores(int a, int b) {
        return (ignored[check(a)] & (1 << check(b))) != 0;
    }

    /** Says whether that was a change. */
    boolean setIgnored(int a, int b, boolean ignore) {
        if (ignores(a, b) == ignore) {
            return false;
        }
        ignored[a] ^= 1 << b;
        if (a != b) {
            ignored[b] ^= 1 << a;
        }
        return true;
    }

    private static int check(int layer) {
        if (layer < 0 || layer >= Layers.COUNT) {
            throw new IllegalArgumentException("layer must be from 0 to " + (Layers.COUNT - 1) + ", but was " + layer
                    + ". Give the layer's number here, not a mask.");
        }
        return layer;
    }
}
