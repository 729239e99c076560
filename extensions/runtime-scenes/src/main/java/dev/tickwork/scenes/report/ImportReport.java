package dev.tickwork.scenes.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What a Unity scene or prefab holds that was not brought over, counted by kind. It is immutable. */
public final class ImportReport {
    /** Why something was left behind. Later releases may add kinds. */
    public enum Kind {
        /** An instance of a model, whose parts exist only inside Unity. One placeholder object stands for it. */
        MODEL,
        /** An instance of a prefab that is missing, binary or a Git LFS pointer. One placeholder stands for it. */
        UNREADABLE_PREFAB,
        /** A mesh collider. */
        MESH_COLLIDER,
        /** A script that is mapped to no Java class. */
        UNMAPPED_SCRIPT,
        /** A built-in component with no counterpart, such as a light. */
        COMPONENT,
        /** A mesh whose bounds no text file gives. */
        MESH_BOUNDS,
        /** A saved field that the Java class lacks. */
        UNMAPPED_FIELD,
        /** A value that does not fit its field, which keeps its default. */
        VALUE,
        /** A reference to something that was not brought over. It is null. */
        REFERENCE,
        /** An override whose target is gone, or lies inside a model. */
        OVERRIDE,
        /** An object or component whose parent or owner is gone, or lies inside a model. */
        ORPHAN,
        /** A project setting that could not be read. The loop keeps its own. */
        SETTING
    }

    /**
     * All that was left behind for one reason.
     *
     * @param subject what it was, such as the name of the script
     * @param file where the first of them is, as a path from the root
     * @param line its line there, or 0
     */
    public record Entry(Kind kind, String subject, int count, String file, int line) {}

    private final List<Entry> entries;

    /** A report of these entries. */
    public ImportReport(Collection<Entry> entries) {
        this.entries = entries.stream()
                .sorted(Comparator.comparing(Entry::kind)
                        .thenComparingInt(entry -> -entry.count())
                        .thenComparing(Entry::subject))
                .toList();
    }

    /** The entries by kind, and within a kind the most frequent first. */
    public List<Entry> entries() {
        return entries;
    }

    /** How many things of this kind were left behind. */
    public int count(Kind kind) {
        return entries.stream()
                .filter(entry -> entry.kind() == kind)
                .mapToInt(Entry::count)
                .sum();
    }

    /** A heading for each kind with its total, and under it a line for each entry. */
    @Override
    public String toString() {
        if (entries.isEmpty()) {
            return "Everything was brought over.\n";
        }
        StringBuilder text = new StringBuilder("Not brought over:\n");
        Kind heading = null;
        for (Entry entry : entries) {
            if (entry.kind() != heading) {
                heading = entry.kind();
                String words = heading.name().toLowerCase(Locale.ROOT).replace('_', ' ');
                text.append("  ")
                        .append(words)
                        .append(": ")
                        .append(count(heading))
                        .append('\n');
            }
            text.append(String.format(Locale.ROOT, "%9d  %s\n", entry.count(), entry.subject()));
        }
        return text.toString();
    }
}
