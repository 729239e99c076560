package dev.tickwork.world.store;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A host of a store that lets tools look in. */
public interface Inspectable {
    /**
     * Runs {@code reader} between two ticks and waits for its result. Safe from any thread. The reader must not keep
     * what it is given.
     */
    <T extends @Nullable Object> T inspect(Function<? super Inspection, T> reader);
}
