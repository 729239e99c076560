package dev.tickwork.scenes.text;

import java.util.List;
import java.util.Locale;

/** How much a file may ask for. All are far above real levels, and are checked before anything is built. */
public final class Limits {
    public static final int FILE_BYTES = 200 * 1024 * 1024;
    public static final int LINE_BYTES = 1024 * 1024;
    public static final int OBJECTS = 1_000_000;

    /** Components, references, prefab instances and their overrides, together. */
    public static final int PARTS = 5_000_000;

    /** Keys and values, those of a prefab once for each instance. */
    public static final int VALUES = 100_000_000;

    public static final int COMPONENTS_OF_AN_OBJECT = 1000;
    public static final int VALUES_OF_AN_OBJECT = 2_000_000;
    public static final int ITEMS = 1_000_000;
    public static final int HIERARCHY_DEPTH = 256;
    public static final int PREFAB_DEPTH = 64;
    public static final int VALUE_DEPTH = 64;

    /** A level of the hierarchy takes up to four levels of text, when it is a child added by an override. */
    public static final int TEXT_DEPTH = 4 * HIERARCHY_DEPTH + VALUE_DEPTH;

    private Limits() {}

    /** Refuses a count above its limit; {@code what} is the plural of the thing counted. */
    public static void check(long count, int limit, String what, String file, int line) {
        if (count > limit) {
            throw new Location(file, line)
                    .error(String.format(Locale.ROOT, "more than %,d %s, which is the limit", limit, what));
        }
    }

    /** Refuses to enter {@code file} from a chain of prefabs that already holds it, or that is too long. */
    public static void checkNesting(List<String> chain, String file, Location where) {
        int first = chain.indexOf(file);
        if (first >= 0) {
            throw where.error("prefabs contain each other in a cycle: "
                    + Words.printable(String.join(" -> ", chain.subList(first, chain.size())) + " -> " + file));
        }
        check(chain.size(), PREFAB_DEPTH, "levels of nested prefabs", where.file(), where.line());
    }

    /** Refuses what would expand to too much. */
    public static void checkExpansion(long objects, long parts, Location where) {
        check(objects, OBJECTS, "objects once prefabs are expanded", where.file(), where.line());
        check(
                parts,
                PARTS,
                "components, references and overrides once prefabs are expanded",
                where.file(),
                where.line());
    }
}
