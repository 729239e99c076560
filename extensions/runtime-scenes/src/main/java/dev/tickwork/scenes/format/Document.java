package dev.tickwork.scenes.format;

import static dev.tickwork.scenes.text.Words.quote;

import dev.tickwork.core.Prefab;
import dev.tickwork.scenes.plan.Settings;
import dev.tickwork.scenes.text.Text;
import dev.tickwork.scenes.types.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One parsed file. Its prefab instances are still single entries. */
public final class Document {
    final Text text;
    final Map<Prefab, String> prefabFiles;
    final List<ObjectSpec> declared = new ArrayList<>();
    Map<String, ObjectSpec> byKey = Map.of();
    final List<Reference> references = new ArrayList<>();
    List<ObjectSpec> roots = List.of();
    Settings settings = Settings.NONE;
    boolean prefab;

    /** Whether components of unknown classes were left out, here or in a prefab below. */
    boolean partial;

    // What it expands to, with every prefab below it.
    long objectCount;
    long partCount;
    long valueCount;
    int nesting;

    Document(Text text, Map<Prefab, String> prefabFiles) {
        this.text = text;
        this.prefabFiles = prefabFiles;
    }

    public String file() {
        return text.file();
    }

    public Text text() {
        return text;
    }

    public Settings settings() {
        return settings;
    }

    public boolean isPrefab() {
        return prefab;
    }

    public boolean isPartial() {
        return partial;
    }

    /** The file of each prefab that was read together with this file. */
    public Map<Prefab, String> prefabFiles() {
        return prefabFiles;
    }

    /** Gives each object its key: its id, or else its name, numbered if several would share it. */
    void assignKeys() {
        Set<String> shared = new HashSet<>();
        byKey = new LinkedHashMap<>(2 * declared.size());
        for (ObjectSpec spec : declared) {
            spec.key = spec.id != null ? spec.id : spec.label();
            if (byKey.put(spec.key, spec) != null) {
                shared.add(spec.key);
            }
        }
        if (!shared.isEmpty()) {
            number(shared);
        }
    }

    private void number(Set<String> shared) {
        byKey.clear();
        Map<String, Integer> numbers = new HashMap<>();
        for (ObjectSpec spec : declared) {
            if (spec.id == null && shared.contains(spec.key)) {
                spec.key += "#" + numbers.merge(spec.key, 1, Integer::sum);
            }
            ObjectSpec earlier = byKey.put(spec.key, spec);
            if (earlier != null) {
                throw spec.where.error(
                        "the object on line " + earlier.where.line() + " already has the id " + quote(spec.key));
            }
        }
    }
}
