package dev.tickwork.world.balance;

import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.standard.Coordinates;
import java.util.ArrayList;
import java.util.List;

/** The Voronoi cells of some points. Points on a triangular lattice give hexagons. */
record NearestPoint(List<Coordinates> points, double overlap, double halfWidth, double halfDepth)
        implements LoadBalancer {
    NearestPoint {
        points = List.copyOf(points);
        Checks.between("the number of points", points.size(), 1, MAXIMUM_REGIONS);
        Checks.notNegative("overlap", overlap);
        if (points.stream()
                        .map(point -> List.of(point.x() + 0.0, point.z() + 0.0))
                        .distinct()
                        .count()
                < points.size()) {
            throw new IllegalArgumentException("two points have the same X and Z: " + points);
        }
    }

    static NearestPoint around(List<Coordinates> points, double overlap) {
        double reach = 1;
        for (Coordinates point : points) {
            Checks.finite("a point", point);
            reach = Math.max(reach, Math.max(Math.abs(point.x()), Math.abs(point.z())));
        }
        return new NearestPoint(points, overlap, 2 * reach, 2 * reach);
    }

    static NearestPoint hexagons(int columns, int rows, double width, double depth, double overlap) {
        RectangularGrid grid = new RectangularGrid(columns, rows, width, depth, overlap);
        List<Coordinates> points = new ArrayList<>();
        for (int region = 0; region < grid.regionCount(); region++) {
            int row = region / columns;
            double shift = rows == 1 ? 0.5 : row % 2 == 0 ? 0.25 : 0.75;
            points.add(new Coordinates(
                    width * ((region % columns + shift) / columns - 0.5), 0, depth * ((row + 0.5) / rows - 0.5)));
        }
        return new NearestPoint(points, overlap, width / 2, depth / 2);
    }

    @Override
    public int regionCount() {
        return points.size();
    }

    @Override
    public int regionOf(long entityId, double x, double z) {
        int nearest = 0;
        for (int region = 1; region < points.size(); region++) {
            if (beyondBorder(nearest, region, x, z) > 0) {
                nearest = region;
            }
        }
        return nearest;
    }

    @Override
    public boolean keeps(int region, long entityId, double x, double z) {
        for (int other = 0; other < points.size(); other++) {
            if (other != region && beyondBorder(region, other, x, z) > overlap) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Coordinates> outline(int region) {
        List<Coordinates> corners = new RectangularGrid(1, 1, 2 * halfWidth, 2 * halfDepth, 0).outline(0);
        for (int other = 0; other < points.size(); other++) {
            if (other != region) {
                corners = cut(corners, region, other);
            }
        }
        return List.copyOf(corners);
    }

    private List<Coordinates> cut(List<Coordinates> corners, int region, int other) {
        List<Coordinates> kept = new ArrayList<>();
        for (int index = 0; index < corners.size(); index++) {
            Coordinates from = corners.get(index);
            Coordinates to = corners.get((index + 1) % corners.size());
            double start = beyondBorder(region, other, from.x(), from.z());
            double end = beyondBorder(region, other, to.x(), to.z());
            if (start <= 0) {
                kept.add(from);
            }
            if (start * end < 0) {
                double part = start / (start - end);
                kept.add(new Coordinates(
                        from.x() + part * (to.x() - from.x()), 0, from.z() + part * (to.z() - from.z())));
            }
        }
        return kept;
    }

    /** How far a place is on the other's side of the line halfway between two points. */
    private double beyondBorder(int region, int other, double x, double z) {
        Coordinates own = points.get(region);
        double alongX = points.get(other).x() - own.x();
        double alongZ = points.get(other).z() - own.z();
        double length = Math.sqrt(alongX * alongX + alongZ * alongZ);
        return ((x - own.x()) * alongX + (z - own.z()) * alongZ) / length - length / 2;
    }
}
