package dev.tickwork.inspector.view;

import org.jspecify.annotations.Nullable;

/** A look at the subject that may be spread over several turns on its thread. The subject can change between turns. */
@FunctionalInterface
public interface Reading<T> {
    /** Makes some progress, stopping soon after {@code deadline} on {@link System#nanoTime}. Null means not yet done. */
    @Nullable
    T advance(long deadline);
}
