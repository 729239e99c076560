package dev.tickwork.bench.net;

import java.util.Arrays;
import java.util.Random;

/** Walkers on seeded circles, at one density whatever their number, and the range at which each sees 50 others. */
final class Crowd {
    static final int MOVES_PER_SECOND = 30;
    static final int STEPS_PER_UNIT = 1024;

    private static final int OTHERS_IN_VIEW = 50;
    private static final double AREA_PER_WALKER = 200;
    private static final double CIRCLE_RADIUS = 5;
    private static final double UNITS_PER_SECOND = 4;

    final int size;
    final double range;

    private final double[] homeX;
    private final double[] homeZ;
    private final double[] phase;

    Crowd(int size) {
        this.size = size;
        Random random = new Random(1);
        double half = Math.sqrt(size * AREA_PER_WALKER) / 2;
        homeX = random.doubles(size, -half, half).toArray();
        homeZ = random.doubles(size, -half, half).toArray();
        phase = random.doubles(size, 0, 2 * Math.PI).toArray();
        double[] distances = new double[size * (size - 1) / 2];
        int pairs = 0;
        for (int one = 0; one < size; one++) {
            for (int other = 0; other < one; other++) {
                distances[pairs++] = Math.hypot(x(one, 0) - x(other, 0), z(one, 0) - z(other, 0));
            }
        }
        Arrays.sort(distances);
        range = distances[Math.min(pairs, size * OTHERS_IN_VIEW / 2) - 1];
    }

    double x(int walker, long move) {
        return homeX[walker] + CIRCLE_RADIUS * Math.cos(angle(walker, move));
    }

    double z(int walker, long move) {
        return homeZ[walker] + CIRCLE_RADIUS * Math.sin(angle(walker, move));
    }

    /** The updates a second that a server has to deliver to keep up. */
    long offeredPerSecond() {
        return (long) size * Math.min(size - 1, OTHERS_IN_VIEW) * MOVES_PER_SECOND;
    }

    static int steps(double units) {
        return (int) Math.round(units * STEPS_PER_UNIT);
    }

    private double angle(int walker, long move) {
        return phase[walker] + move * UNITS_PER_SECOND / CIRCLE_RADIUS / MOVES_PER_SECOND;
    }
}
