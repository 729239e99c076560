package dev.tickwork.cli.scene;

import dev.tickwork.scenes.report.ImportReport;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds and the loaded scene does not.
 *
 * @param report what was left of a Unity file, or null for one of Tickwork's
 * @param unknownClasses how often one of Tickwork's files names each class that was not given
 */
record Omissions(@Nullable ImportReport report, Map<String, Integer> unknownClasses) {
    static final Omissions NONE = new Omissions(null, Map.of());

    /** Whole lines, or nothing. */
    String text() {
        if (report != null) {
            return report.toString();
        }
        StringBuilder text = new StringBuilder();
        if (!unknownClasses.isEmpty()) {
            text.append("Components left out; give their classes with --package or --class:\n");
        }
        unknownClasses.forEach(
                (name, count) -> text.append(String.format(Locale.ROOT, "%9d  %s", count, Cells.line(name)))
                        .append('\n'));
        return text.toString();
    }
}
