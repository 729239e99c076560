package dev.tickwork.bench.report;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.util.Statistics;

/** Draws the first column of a table as bars, in SVG. */
final class Chart {
    private static final int LABEL_WIDTH = 290;
    private static final int BAR_WIDTH = 380;
    private static final int VALUE_WIDTH = 90;
    private static final int ROW_HEIGHT = 26;
    private static final int MARGIN = 8;

    private Chart() {}

    static String of(Table table) {
        List<? extends Statistics> scores = table.columns.values().iterator().next();
        double longest = scores.stream().mapToDouble(Statistics::getMean).max().orElseThrow();
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">
                <rect width="100%%" height="100%%" rx="6" fill="#fff"/>
                """, LABEL_WIDTH + BAR_WIDTH + VALUE_WIDTH, scores.size() * ROW_HEIGHT + 2 * MARGIN));
        for (int row = 0; row < scores.size(); row++) {
            String label =
                    table.rows.get(row).replace("`", "").replace("&", "&amp;").replace("<", "&lt;");
            double mean = scores.get(row).getMean();
            svg.append(String.format(
                    Locale.ROOT,
                    """
                    <g transform="translate(%d %d)"><text x="-8" y="17" text-anchor="end">%s</text>\
                    <rect y="4" width="%.1f" height="18" fill="%s"/><text x="%4$.1f" dx="6" y="17">%s %s</text></g>
                    """,
                    LABEL_WIDTH,
                    MARGIN + row * ROW_HEIGHT,
                    label,
                    mean / longest * BAR_WIDTH,
                    label.startsWith("Tickwork") ? "#e8710a" : "#9aa5b1",
                    Table.round(mean, 3),
                    table.unit));
        }
        return svg.append("</svg>\n").toString();
    }
}
