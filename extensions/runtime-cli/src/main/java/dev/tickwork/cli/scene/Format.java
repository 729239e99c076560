package dev.tickwork.cli.scene;

import dev.tickwork.core.GameObject;
import java.io.PrintWriter;
import java.util.List;

/** The ways to list a scene's objects. */
enum Format {
    TREE,
    TSV,
    JSON;

    /** Prints the objects and what was left out. Where that does not fit the format, it goes to {@code err}. */
    void print(List<GameObject> roots, Omissions omissions, PrintWriter out, PrintWriter err) {
        switch (this) {
            case TREE -> TreeListing.print(roots, omissions, out);
            case TSV -> {
                TsvListing.print(roots, out);
                out.flush();
                err.print(omissions.text());
            }
            case JSON -> JsonListing.print(roots, omissions, out);
        }
    }
}
