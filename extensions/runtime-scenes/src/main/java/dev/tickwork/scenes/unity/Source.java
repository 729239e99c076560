package dev.tickwork.scenes.unity;

import dev.tickwork.scenes.asset.UnityFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scene or prefab file that has been indexed and measured, but perhaps not yet laid out. */
final class Source {
    final UnityFile file;
    final boolean prefab;
    final List<Placement> placements = new ArrayList<>();

    // What it expands to, with every prefab below it.
    long objectCount;
    long partCount;
    int nesting;

    @Nullable
    Layout layout;

    Source(UnityFile file, boolean prefab) {
        this.file = file;
        this.prefab = prefab;
    }
}
