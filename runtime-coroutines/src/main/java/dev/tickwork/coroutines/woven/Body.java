package dev.tickwork.coroutines.woven;

import org.jspecify.annotations.Nullable;

/** A routine's rewritten code. It keeps nothing between calls: that is the {@link Frame}'s job. */
@FunctionalInterface
public interface Body {
    /**
     * Runs from {@link Frame#point()} to the next suspension or to the end.
     *
     * @param self the method's {@code this}, or null if it is static
     * @return what it yields if it has called {@link Frame#suspend}, and otherwise the routine that it returns
     */
    @Nullable
    Object run(@Nullable Object self, Frame frame);
}
