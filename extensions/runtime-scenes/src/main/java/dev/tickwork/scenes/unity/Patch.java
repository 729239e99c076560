package dev.tickwork.scenes.unity;

import static java.util.Objects.requireNonNull;

import dev.tickwork.scenes.text.Limits;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element's overrides as a tree that mirrors its fields. A list's children are its indices and {@link #SIZE}. */
final class Patch {
    static final String SIZE = "Array.size";

    private static final Pattern ITEM = Pattern.compile("\\.Array\\.data\\[([0-9]+)]");

    final Map<String, Patch> children = new TreeMap<>();

    @Nullable
    Modification leaf;

    /** The tree of a chain of overrides, in which the outermost wins; null for no chain. */
    static @Nullable Patch of(@Nullable Modification outermost) {
        Patch root = outermost == null ? null : new Patch();
        for (Modification each = outermost; each != null; each = each.earlier()) {
            Patch patch = requireNonNull(root);
            boolean size = each.path().endsWith("." + SIZE);
            String path = size ? each.path().substring(0, each.path().length() - SIZE.length() - 1) : each.path();
            for (String step : (path.indexOf('[') < 0
                            ? path
                            : ITEM.matcher(path).replaceAll(".$1"))
                    .split("\\.", Limits.VALUE_DEPTH)) {
                patch = patch.child(step);
            }
            patch = size ? patch.child(SIZE) : patch;
            patch.leaf = patch.leaf == null ? each : patch.leaf;
        }
        return root;
    }

    private Patch child(String step) {
        return children.computeIfAbsent(step, unseen -> new Patch());
    }
}
