package dev.tickwork.inspector.view;

import java.util.List;

/**
 * Something on the map, seen from above: its centre, swept both ways along each axis and then grown by the radius. So
 * a point has neither, a sphere a radius, a capsule a radius and one axis, and a box at any tilt three axes.
 *
 * @param axes the X and Z of each half axis in turn
 */
public record Mark(String id, String name, int colour, double x, double z, float radius, List<Float> axes) {
    public Mark {
        name = Text.name(name);
    }

    /** Whether JSON can carry it. */
    boolean isFinite() {
        return Double.isFinite(x + z + radius) && axes.stream().allMatch(Float::isFinite);
    }
}
