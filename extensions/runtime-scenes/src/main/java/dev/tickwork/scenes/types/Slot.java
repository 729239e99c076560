package dev.tickwork.scenes.types;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One stored field.
 *
 * @param isSaved false for a field that is merely public and of a type that no file can hold, which saving passes over
 */
public record Slot(
        String name,
        Shape shape,
        boolean isSaved,
        Function<Object, @Nullable Object> getter,
        BiConsumer<Object, @Nullable Object> setter) {
    public @Nullable Object get(Object owner) {
        return getter.apply(owner);
    }

    public void set(Object owner, @Nullable Object value) {
        setter.accept(owner, value);
    }
}
