package dev.tickwork.coroutines;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Yields a new body again and again. A body that never waits costs a frame, so this cannot hang one. */
final class Repeat extends Combinator {
    private final BooleanSupplier condition;
    private final Supplier<?> body;

    Repeat(BooleanSupplier condition, Supplier<?> body) {
        this.condition = condition;
        this.body = body;
    }

    @Override
    @Nullable
    Object step() {
        return condition.getAsBoolean() ? body.get() : END;
    }
}
