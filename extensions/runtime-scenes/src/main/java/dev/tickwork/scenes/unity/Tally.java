package dev.tickwork.scenes.unity;

import dev.tickwork.scenes.report.ImportReport;
import dev.tickwork.scenes.report.ImportReport.Entry;
import dev.tickwork.scenes.report.ImportReport.Kind;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Words;
import java.util.HashMap;
import java.util.Map;

/** Counts what is left behind. */
final class Tally {
    private record Key(Kind kind, String subject) {}

    private final Map<Key, Entry> entries = new HashMap<>();

    void add(Kind kind, String subject, Location where) {
        entries.compute(
                new Key(kind, subject),
                (key, first) -> first == null
                        ? new Entry(kind, Words.printable(subject), 1, where.file(), where.line())
                        : new Entry(kind, first.subject(), first.count() + 1, first.file(), first.line()));
    }

    ImportReport report() {
        return new ImportReport(entries.values());
    }
}
