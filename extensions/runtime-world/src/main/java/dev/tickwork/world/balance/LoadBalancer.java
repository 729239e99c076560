package dev.tickwork.world.balance;

import dev.tickwork.world.standard.Coordinates;
import java.util.List;

/**
 * Divides a world into numbered regions, each for one worker. The shapes lie in X and Z around the origin, and the
 * outer ones go on for ever. An implementation must be a pure function of its arguments.
 */
public interface LoadBalancer {
    int MAXIMUM_REGIONS = 4096;

    int regionCount();

    /** The region that an entity here is given to. */
    int regionOf(long entityId, double x, double z);

    /** Whether a region may keep an entity that it has: true inside it, and within the overlap beyond its border. */
    boolean keeps(int region, long entityId, double x, double z);

    /** The corners of a region for a map to draw, in order and cut to the world's size; none if it has no shape. */
    default List<Coordinates> outline(int region) {
        return List.of();
    }

    /** Equal rectangles, numbered row by row from the lowest X and Z. */
    static LoadBalancer grid(int columns, int rows, double width, double depth, double overlap) {
        return new RectangularGrid(columns, rows, width, depth, overlap);
    }

    /** Hexagons, with every other row shifted by half a column. */
    static LoadBalancer hexGrid(int columns, int rows, double width, double depth, double overlap) {
        return NearestPoint.hexagons(columns, rows, width, depth, overlap);
    }

    /** A region for each point, of all that is nearest to it. */
    static LoadBalancer pointsOfInterest(List<Coordinates> points, double overlap) {
        return NearestPoint.around(points, overlap);
    }

    /** Deals entities out by id, wherever they are. */
    static LoadBalancer byEntityId(int workers) {
        return new ByEntityId(workers);
    }
}
