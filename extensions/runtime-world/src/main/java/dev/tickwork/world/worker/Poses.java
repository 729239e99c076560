package dev.tickwork.world.worker;

import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.TransformState;

/** Turns poses into the numbers of {@code TransformState} and {@code Position}, and back. */
final class Poses {
    private static final double STEPS_PER_UNIT = 1024;
    private static final int PARTS = 4;
    private static final int PART_BITS = 10;
    private static final int PART_MASK = (1 << PART_BITS) - 1;

    /** No part but the largest of a unit quaternion is beyond the root of a half, which this takes to 511. */
    private static final double PART_SCALE = (PART_MASK >> 1) * Math.sqrt(2);

    private Poses() {}

    static TransformState stateOf(Vector3 position, Quaternion rotation) {
        return new TransformState(steps(position.x()), steps(position.y()), steps(position.z()), pack(rotation));
    }

    static Coordinates coordinatesOf(TransformState state) {
        return new Coordinates(state.x() / STEPS_PER_UNIT, state.y() / STEPS_PER_UNIT, state.z() / STEPS_PER_UNIT);
    }

    static Vector3 vectorOf(Coordinates point) {
        return new Vector3(toFloat(point.x()), toFloat(point.y()), toFloat(point.z()));
    }

    /** Beyond about two million units it stays at the edge. */
    static int steps(double coordinate) {
        return (int) Math.rint(coordinate * STEPS_PER_UNIT);
    }

    /** Parts count from W, so that no rotation is 0. */
    static int pack(Quaternion rotation) {
        int largest = 0;
        for (int index = 1; index < PARTS; index++) {
            if (Math.abs(part(rotation, index)) > Math.abs(part(rotation, largest))) {
                largest = index;
            }
        }
        double scale = Math.copySign(PART_SCALE, part(rotation, largest));
        int packed = largest;
        for (int index = 0; index < PARTS; index++) {
            if (index != largest) {
                packed = (packed << PART_BITS) | ((int) Math.rint(part(rotation, index) * scale) & PART_MASK);
            }
        }
        return packed;
    }

    static Quaternion unpack(int packed) {
        int largest = packed >>> (Integer.SIZE - 2);
        float[] parts = new float[PARTS];
        int rest = packed << 2;
        double squares = 0;
        for (int index = 0; index < PARTS; index++) {
            if (index != largest) {
                parts[index] = (float) ((rest >> (Integer.SIZE - PART_BITS)) / PART_SCALE);
                squares += parts[index] * parts[index];
                rest <<= PART_BITS;
            }
        }
        parts[largest] = (float) Math.sqrt(Math.max(0, 1 - squares));
        return new Quaternion(parts[1], parts[2], parts[3], parts[0]).normalized();
    }

    private static float part(Quaternion rotation, int index) {
        return switch (index) {
            case 0 -> rotation.w();
            case 1 -> rotation.x();
            case 2 -> rotation.y();
            default -> rotation.z();
        };
    }

    /** A position of the world is a finite double, and that of a transform must be a finite float. */
    private static float toFloat(double coordinate) {
        return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, coordinate));
    }
}
