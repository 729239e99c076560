package dev.tickwork.scenes.types;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A checked value from a file. It is made anew for each build, so that no two objects share a list. */
@FunctionalInterface
public interface Value {
    /** Makes it; {@code links} gives the objects and components of the build. */
    @Nullable
    Object make(Function<Reference, @Nullable Object> links);

    static Value constant(@Nullable Object immutable) {
        return links -> immutable;
    }
}
