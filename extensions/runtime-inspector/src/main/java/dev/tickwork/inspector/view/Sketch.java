package dev.tickwork.inspector.view;

import dev.tickwork.inspector.http.Query;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the map for the page's viewport, in a size that does not grow with the world. What is too small to make out
 * is drawn one by one while there is little of it, and as a grid of densities when there is much.
 */
public final class Sketch {
    /** The colour of what the page plays down. In a cell it gives way to any other. */
    public static final int FAINT = 255;

    private static final int MAXIMUM_MARKS = 3000;
    private static final int MAXIMUM_PIXELS = 16_384;
    private static final double FARTHEST = 1e15;
    private static final double FINEST_SCALE = 1e-9;
    private static final int SMALL_PIXELS = 14;
    private static final int CELL_PIXELS = 4;
    private static final int MAXIMUM_CELLS_A_SIDE = 320;
    private static final byte FULL = (byte) 0xff;

    private final Area view;
    private final double smallSize;
    private final double cellSize;
    private final int columns;
    private final int rows;

    /** For each cell, row by row from the top: how many marks it holds, and the colour of the last. */
    private final byte[] cells;

    private final List<Mark> large = new ArrayList<>();
    private final List<Mark> small = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private List<Mark> destination = large;
    private boolean crowded;
    private int total;
    private int inView;
    private double minX = Double.POSITIVE_INFINITY;
    private double minZ = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxZ = Double.NEGATIVE_INFINITY;

    public Sketch(Query query) {
        double x = query.number("x", -FARTHEST, FARTHEST);
        double z = query.number("z", -FARTHEST, FARTHEST);
        double unitsPerPixel = query.number("scale", FINEST_SCALE, FARTHEST);
        int width = query.integer("width", 1, MAXIMUM_PIXELS);
        int height = query.integer("height", 1, MAXIMUM_PIXELS);
        double halfWidth = width * unitsPerPixel / 2;
        double halfHeight = height * unitsPerPixel / 2;
        view = new Area(x - halfWidth, z - halfHeight, x + halfWidth, z + halfHeight);
        int cellPixels = Math.max(CELL_PIXELS, Math.max(width, height) / MAXIMUM_CELLS_A_SIDE + 1);
        smallSize = SMALL_PIXELS * unitsPerPixel;
        cellSize = cellPixels * unitsPerPixel;
        columns = width / cellPixels + 1;
        rows = height / cellPixels + 1;
        cells = new byte[2 * columns * rows];
    }

    /**
     * Counts something by its centre and half size, and says whether its mark must now be {@linkplain #add added}. The
     * selection's always must, wherever it is, so that the page can follow it.
     */
    public boolean offer(double x, double z, double halfX, double halfZ, int colour, boolean selected) {
        if (!(Math.abs(x) + Math.abs(z) + halfX + halfZ < FARTHEST)) {
            return false;
        }
        total++;
        extendTo(x - halfX, z - halfZ);
        extendTo(x + halfX, z + halfZ);
        destination = large;
        if (x + halfX < view.minX || x - halfX > view.maxX || z + halfZ < view.minZ || z - halfZ > view.maxZ) {
            return selected;
        }
        inView++;
        if (selected || (2 * Math.max(halfX, halfZ) >= smallSize && large.size() < MAXIMUM_MARKS)) {
            return true;
        }
        countInCell(x, z, colour);
        destination = small;
        crowded |= small.size() == MAXIMUM_MARKS;
        return !crowded;
    }

    public void add(Mark mark) {
        if (mark.isFinite()) {
            destination.add(mark);
        }
    }

    /** Takes a region if it has a shape that can be drawn. */
    public void add(Region region) {
        List<Double> corners = region.corners;
        if (!corners.isEmpty() && corners.stream().allMatch(coordinate -> Math.abs(coordinate) < FARTHEST)) {
            regions.add(region);
            for (int index = 0; index < corners.size(); index += 2) {
                extendTo(corners.get(index), corners.get(index + 1));
            }
        }
    }

    public Picture finish() {
        List<Mark> marks = new ArrayList<>(large);
        Density density = null;
        if (crowded) {
            String encoded = Base64.getEncoder().encodeToString(cells);
            density = new Density(view.minX, view.maxZ, cellSize, columns, rows, encoded);
        } else {
            marks.addAll(small);
        }
        Area extent = minX > maxX ? null : new Area(minX, minZ, maxX, maxZ);
        return new Picture(total, inView, extent, marks, density, regions);
    }

    private void extendTo(double x, double z) {
        minX = Math.min(minX, x);
        minZ = Math.min(minZ, z);
        maxX = Math.max(maxX, x);
        maxZ = Math.max(maxZ, z);
    }

    private void countInCell(double x, double z, int colour) {
        int column = Math.max(0, Math.min(columns - 1, (int) ((x - view.minX) / cellSize)));
        int row = Math.max(0, Math.min(rows - 1, (int) ((view.maxZ - z) / cellSize)));
        int cell = 2 * (row * columns + column);
        if (colour != FAINT || cells[cell] == 0) {
            cells[cell + 1] = (byte) colour;
        }
        if (cells[cell] != FULL) {
            cells[cell]++;
        }
    }

    /** A rectangle on the ground. */
    public record Area(double minX, double minZ, double maxX, double maxZ) {}

    /** A grid from the top left of the viewport, with its cells in Base64. */
    public record Density(double left, double top, double cellSize, int columns, int rows, String cells) {}

    /** A named polygon, as the X and Z of each corner in turn. */
    public record Region(String name, int colour, List<Double> corners) {}

    /** The finished map. {@code extent} holds everything, in view or not. */
    public record Picture(
            int total,
            int inView,
            @Nullable Area extent,
            List<Mark> marks,
            @Nullable Density density,
            List<Region> regions) {}
}
