package dev.tickwork.examples.arena.view;

import dev.tickwork.bounds.Mathf;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.examples.arena.rules.Heading;
import java.util.ArrayList;
import java.util.List;

/** A closed shape about the origin that faces along X. */
record Outline(List<Vector3> points) {
    static final Outline SHIP = of(1.5f, 0, -1, 1.05f, -0.45f, 0, -1, -1.05f);
    static final Outline DIAMOND = of(1.2f, 0, 0, 0.85f, -1.2f, 0, 0, -0.85f);
    static final Outline LANCE = of(1.7f, 0, -0.3f, 0.45f, -1.1f, 1, -0.7f, 0, -1.1f, -1, -0.3f, -0.45f);
    static final Outline TRIANGLE = star(3, 1, 0.5f);
    static final Outline SQUARE = regular(4);
    static final Outline PENTAGON = regular(5);
    static final Outline HEXAGON = regular(6);
    static final Outline SPARKLE = star(4, 1, 0.35f);
    static final Outline COG = star(10, 1.15f, 0.85f);

    /** Its points in the world, for a shape of this size that faces along a direction of length 1. */
    List<Vector3> at(Vector3 center, Vector3 facing, float size) {
        Vector3 forward = facing.times(size);
        Vector3 left = Vector3.FORWARD.cross(forward);
        return points.stream()
                .map(point -> center.plus(forward.times(point.x())).plus(left.times(point.y())))
                .toList();
    }

    private static Outline of(float... coordinates) {
        List<Vector3> points = new ArrayList<>();
        for (int index = 0; index < coordinates.length; index += 2) {
            points.add(new Vector3(coordinates[index], coordinates[index + 1], 0));
        }
        return new Outline(List.copyOf(points));
    }

    private static Outline regular(int sides) {
        return star(sides, 1, Mathf.cos(Mathf.PI / sides));
    }

    private static Outline star(int tips, float outerRadius, float innerRadius) {
        List<Vector3> points = new ArrayList<>();
        for (int index = 0; index < 2 * tips; index++) {
            points.add(Heading.direction(180f * index / tips).times(index % 2 == 0 ? outerRadius : innerRadius));
        }
        return new Outline(List.copyOf(points));
    }
}
