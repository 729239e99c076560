package dev.tickwork.examples.harness;

import dev.tickwork.bounds.Vector3;

/** A running 64-bit hash of exact values, so that two runs which differ in one bit at one step end up apart. */
final class StateHash {
    private static final long ODD_MULTIPLIER = 0x9e3779b97f4a7c15L;

    private long value = 1;

    void add(int word) {
        value = Long.rotateLeft((value ^ word) * ODD_MULTIPLIER, 29);
    }

    void add(Vector3 vector) {
        add(Float.floatToIntBits(vector.x()));
        add(Float.floatToIntBits(vector.y()));
        add(Float.floatToIntBits(vector.z()));
    }

    long value() {
        return value;
    }
}
