package dev.tickwork.scenes.unity;

import dev.tickwork.scenes.text.Node;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds {@code [SerializeReference]} values. A field holds an id, and the script or ScriptableObject that it is in, its
 * holder, lists the values under {@code references}: in version 1 by position, and in version 2 by {@code rid}.
 */
final class ManagedReferences {
    private static final Pattern ID = Pattern.compile("-?[0-9]{1,19}");

    private ManagedReferences() {}

    /** The id that a field holds, or null if it is a field of another kind. */
    static @Nullable String idIn(Property field, Property holder) {
        // An override that adds or replaces a value puts the id on the field's own path.
        Modification override = field.patch() == null ? null : field.patch().leaf;
        if (override != null && ID.matcher(override.value()).matches()) {
            return override.value();
        }
        String key = isVersionOne(holder) ? "id" : "rid";
        return field.keys().equals(Set.of(key)) && field.get(key).value() instanceof Node.Scalar id ? id.text() : null;
    }

    /** The fields of a value, or null if the id has none. */
    static @Nullable Property dataOf(String id, Property holder) {
        Node entry = entryOf(id, holder);
        Property data = holder.child(
                entry != null && entry.get("data") instanceof Node.Mapping fields ? fields : null,
                "managedReferences[" + id + "]");
        return !isNull(id, holder) && (entry != null || data.exists()) ? data : null;
    }

    /** Version 2 has negative ids for null, and version 1 an entry with no class. */
    static boolean isNull(String id, Property holder) {
        Node entry = entryOf(id, holder);
        Node type = entry == null ? null : entry.get("type");
        Node name = type == null ? null : type.get("class");
        return id.startsWith("-") || (name != null && name.isBlank());
    }

    private static @Nullable Node entryOf(String id, Property holder) {
        Node references = holder.get("references").node();
        if (isVersionOne(holder) && references instanceof Node.Mapping all && id.matches("[0-9]{1,9}")) {
            return all.entries().values().stream()
                    .filter(Node.Mapping.class::isInstance)
                    .skip(Integer.parseInt(id))
                    .findFirst()
                    .orElse(null);
        }
        if (references != null && references.get("RefIds") instanceof Node.Sequence all) {
            for (Node entry : all.items()) {
                Node rid = entry.get("rid");
                if (rid != null && rid.is(id)) {
                    return entry;
                }
            }
        }
        return null;
    }

    private static boolean isVersionOne(Property holder) {
        Node version = holder.get("references").get("version").node();
        return version != null && version.is("1");
    }
}
