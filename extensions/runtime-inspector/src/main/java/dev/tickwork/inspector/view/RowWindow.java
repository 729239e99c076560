package dev.tickwork.inspector.view;

import dev.tickwork.inspector.http.Query;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts the rows of a list of any length, and keeps the few that the page has scrolled to. */
public final class RowWindow {
    private static final int MAXIMUM_ROWS = 500;
    private static final int NOWHERE = -1;

    private final int from;
    private final int count;
    private final List<Row> rows = new ArrayList<>();
    private int total;
    private int selectedIndex = NOWHERE;

    public RowWindow(Query query) {
        from = query.integer("from", 0, Integer.MAX_VALUE);
        count = query.integer("count", 0, MAXIMUM_ROWS);
    }

    /** Counts one more row, and says whether it is in the window and so must be {@linkplain #add added}. */
    public boolean next(boolean selected) {
        int index = total++;
        if (selected) {
            selectedIndex = index;
        }
        return index >= from && index - from < count;
    }

    public void add(Row row) {
        rows.add(row);
    }

    public Rows finish() {
        return new Rows(total, from, selectedIndex, rows);
    }

    /** One line of the list. {@code id} is null for a heading, and {@code open} if there is nothing to unfold. */
    public record Row(
            @Nullable String id,
            String name,
            String note,
            int depth,
            @Nullable Boolean open,
            boolean dim,
            @Nullable Integer colour) {
        /** A line of a flat list, with its colour on the map. */
        public Row(String id, String name, String note, int colour) {
            this(id, name, note, 0, null, false, colour);
        }
    }

    /** The window, and where it lies in the whole list. */
    public record Rows(int total, int from, int selectedIndex, List<Row> rows) {}
}
