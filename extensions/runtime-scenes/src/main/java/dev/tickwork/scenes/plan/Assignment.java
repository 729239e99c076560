package dev.tickwork.scenes.plan;

import static dev.tickwork.scenes.text.Words.quote;

import dev.tickwork.core.Component;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.types.Reference;
import dev.tickwork.scenes.types.Slot;
import dev.tickwork.scenes.types.Value;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value for one field. */
public record Assignment(Slot slot, Value value, int line) {
    public void apply(Component component, String file, Function<Reference, @Nullable Object> links) {
        try {
            slot.set(component, value.make(links));
        } catch (IllegalArgumentException refused) {
            throw new Location(file, line)
                    .error(
                            "cannot set " + quote(slot.name()) + " of "
                                    + component.getClass().getSimpleName() + ": " + refused.getMessage(),
                            refused);
        }
    }
}
