package dev.tickwork.bounds;

import java.util.Arrays;

/** A growing list of ints. Hot queues hold numbers, since storing a reference costs a memory fence under G1. */
final class IntList {
    private int[] values = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }

    void add(int value) {
        addIf(value, 1);
    }

    /** Adds the value if {@code one} is 1 and not if it is 0, with no branch for the processor to guess. */
    void addIf(int value, int one) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size] = value;
        size += one;
    }

    int removeLast() {
        return values[--size];
    }

    void truncate(int newSize) {
        size = newSize;
    }
}
