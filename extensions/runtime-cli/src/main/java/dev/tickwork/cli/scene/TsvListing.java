package dev.tickwork.cli.scene;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.Collider;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;

/** A header, and a row of tab-separated cells for each object. */
final class TsvListing {
    private static final String HEADER =
            "path activeInHierarchy tag layer x y z minX minY minZ maxX maxY maxZ colliders"
                    + " meshMinX meshMinY meshMinZ meshMaxX meshMaxY meshMaxZ";
    private static final String TAB = "\t";
    private static final String NO_BOUNDS = "\t\t\t\t\t";

    private TsvListing() {}

    static void print(List<GameObject> roots, PrintWriter out) {
        out.print(HEADER.replace(" ", TAB) + "\n");
        Listed.walk(roots, listed -> out.print(rowOf(listed) + "\n"));
    }

    private static String rowOf(Listed listed) {
        GameObject object = listed.object();
        return String.join(
                TAB,
                Cells.inert(listed.path()),
                Boolean.toString(object.activeInHierarchy()),
                Cells.inert(Cells.line(object.tag())),
                Integer.toString(object.layer()),
                Cells.numbers(TAB, object.transform().position()),
                cellsOf(listed.colliderBounds()),
                listed.colliders().stream().map(TsvListing::describe).collect(Collectors.joining(";")),
                cellsOf(listed.meshBounds()));
    }

    private static String cellsOf(Bounds bounds) {
        return bounds.isEmpty() ? NO_BOUNDS : Cells.numbers(TAB, bounds.min(), bounds.max());
    }

    private static String describe(Collider collider) {
        return String.join(
                ":",
                Cells.shapeOf(collider),
                collider.isTrigger() ? "trigger" : "solid",
                collider.isEnabled() ? "on" : "off",
                Cells.numbers(",", collider.bounds().min(), collider.bounds().max()));
    }
}
