package dev.tickwork.world.balance;

import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.standard.Coordinates;
import java.util.List;

/** Columns along X and rows along Z. */
record RectangularGrid(int columns, int rows, double width, double depth, double overlap) implements LoadBalancer {
    RectangularGrid {
        Checks.between("columns", columns, 1, MAXIMUM_REGIONS);
        Checks.between("rows", rows, 1, MAXIMUM_REGIONS / columns);
        Checks.positive("width", width);
        Checks.positive("depth", depth);
        Checks.notNegative("overlap", overlap);
    }

    @Override
    public int regionCount() {
        return columns * rows;
    }

    @Override
    public int regionOf(long entityId, double x, double z) {
        return slot(z, depth, rows) * columns + slot(x, width, columns);
    }

    @Override
    public boolean keeps(int region, long entityId, double x, double z) {
        return reaches(region % columns, x, width, columns) && reaches(region / columns, z, depth, rows);
    }

    @Override
    public List<Coordinates> outline(int region) {
        int row = region / columns;
        double left = width * (region % columns) / columns - width / 2;
        double near = depth * row / rows - depth / 2;
        double right = left + width / columns;
        double far = near + depth / rows;
        return List.of(
                new Coordinates(left, 0, near),
                new Coordinates(right, 0, near),
                new Coordinates(right, 0, far),
                new Coordinates(left, 0, far));
    }

    private boolean reaches(int slot, double at, double size, int slots) {
        return slot(at - overlap, size, slots) <= slot && slot <= slot(at + overlap, size, slots);
    }

    private static int slot(double at, double size, int slots) {
        return Math.max(0, Math.min(slots - 1, (int) ((at / size + 0.5) * slots)));
    }
}
