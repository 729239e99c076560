package dev.tickwork.scenes.save;

import dev.tickwork.scenes.format.Scope;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A live prefab instance, matched against its prefab. */
final class Instance {
    final Entry root;
    final Scope scope;
    final Object build;
    final Baseline baseline;

    /** Its members but the root by address, in the prefab's order; null for one that is removed. */
    final Map<String, @Nullable Entry> members = new LinkedHashMap<>();

    /** For each object and component of the baseline, the live one that it still is. */
    final IdentityHashMap<Object, Object> live = new IdentityHashMap<>();

    Instance(Entry root, Scope scope, Object build, Baseline baseline) {
        this.root = root;
        this.scope = scope;
        this.build = build;
        this.baseline = baseline;
    }
}
