package dev.tickwork.inspector.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows of the selection.
 *
 * @param ancestors from the root down
 * @param labels a few words each, shown under the name
 */
public record Details(boolean gone, String name, List<Link> ancestors, List<String> labels, List<Section> sections) {
    public static final Details GONE = new Details(true, "", List.of(), List.of(), List.of());

    /** Something else that can be selected. */
    public record Link(String id, String name) {}

    /** A titled card. {@code colour} is the map colour of what the badge names, if it has one. */
    public record Section(
            String title,
            String hint,
            String badge,
            @Nullable Integer colour,
            List<Line> lines) {
        public Section(String title, List<Line> lines) {
            this(title, "", "", null, lines);
        }
    }

    /** A named value. {@code key} names it in the page's list of unfolded lines; {@code open} is null on a leaf. */
    public record Line(
            String key,
            int depth,
            String name,
            Value value,
            @Nullable Boolean open) {
        public Line(String name, Value value) {
            this("", 0, name, value, null);
        }
    }
}
