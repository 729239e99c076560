package dev.tickwork.scenes.unity;

import dev.tickwork.scenes.asset.AssetIndex.Asset;
import dev.tickwork.scenes.asset.Pointer;
import dev.tickwork.scenes.asset.UnityDocument;
import org.jspecify.annotations.Nullable;

/** A prefab instance in a file: of a readable {@code source}, or else with the {@code obstacle} to reading its asset. */
record Placement(
        UnityDocument document,
        @Nullable Source source,
        @Nullable Asset asset,
        @Nullable String obstacle) {
    static Pointer sourceOf(UnityDocument instance) {
        return instance.pointer("m_SourcePrefab", "m_ParentPrefab");
    }
}
