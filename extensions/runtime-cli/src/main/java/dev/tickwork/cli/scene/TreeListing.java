package dev.tickwork.cli.scene;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** The hierarchy for people: a line for each object, with only what sets it apart. */
final class TreeListing {
    private TreeListing() {}

    static void print(List<GameObject> roots, Omissions omissions, PrintWriter out) {
        Listed.walk(roots, listed -> out.print(lineOf(listed) + "\n"));
        if (!omissions.text().isEmpty()) {
            out.print("\n" + omissions.text());
        }
    }

    private static String lineOf(Listed listed) {
        GameObject object = listed.object();
        List<String> parts = new ArrayList<>();
        parts.add("  ".repeat(listed.depth()) + Cells.line(object.name()));
        if (!object.transform().position().equals(Vector3.ZERO)) {
            parts.add("(" + Cells.numbers(", ", object.transform().position()) + ")");
        }
        if (!object.activeSelf()) {
            parts.add("inactive");
        }
        if (!object.compareTag(GameObject.UNTAGGED)) {
            parts.add("tag=" + Cells.line(object.tag()));
        }
        if (object.layer() != 0) {
            String name = object.loop().layers().name(object.layer());
            parts.add("layer=" + (name.isEmpty() ? object.layer() : Cells.line(name)));
        }
        if (!listed.componentNames().isEmpty()) {
            parts.add(listed.componentNames().toString());
        }
        return String.join("  ", parts);
    }
}
