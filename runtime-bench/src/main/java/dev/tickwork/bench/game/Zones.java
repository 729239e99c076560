package dev.tickwork.bench.game;

import dev.tickwork.bounds.Vector3;

/**
 * The zones, one in the middle of each cell of a grid. The peers have no triggers, so they ask this. It is the best
 * that a game could write for itself, and far less work than a general index of colliders.
 */
final class Zones {
    static final int NONE = -1;

    private static final float REACH = Herd.ZONE_RADIUS + Herd.ANIMAL_RADIUS;

    private final int columns;
    private final float cell;

    Zones(int count, float side) {
        columns = (int) Math.round(Math.sqrt(count));
        cell = side / columns;
    }

    int count() {
        return columns * columns;
    }

    Vector3 center(int zone) {
        return new Vector3(middleOf(zone % columns), 0, middleOf(zone / columns));
    }

    int at(float x, float z) {
        int column = (int) (x / cell);
        int row = (int) (z / cell);
        float offsetX = x - middleOf(column);
        float offsetZ = z - middleOf(row);
        boolean inside = offsetX * offsetX + offsetZ * offsetZ <= REACH * REACH;
        return inside && column < columns && row < columns && x >= 0 && z >= 0 ? row * columns + column : NONE;
    }

    private float middleOf(int index) {
        return (index + 0.5f) * cell;
    }
}
