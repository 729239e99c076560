package dev.tickwork.scenes.unity;

import dev.tickwork.scenes.asset.AssetIndex;
import dev.tickwork.scenes.asset.Pointer;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.types.Value;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What all the steps of one import share. {@code prefabs} gives the value of a field that points to a prefab, or null. */
record Context(
        AssetIndex assets,
        Sources sources,
        Options options,
        Scripts scripts,
        Tally tally,
        BiFunction<Pointer, Location, @Nullable Value> prefabs) {}
