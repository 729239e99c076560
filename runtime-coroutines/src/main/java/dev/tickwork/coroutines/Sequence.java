package dev.tickwork.coroutines;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Goes through steps one after another. A step that is a {@link Routines#call} runs in line, so that it costs no frame
 * although it never waits.
 */
final class Sequence extends Combinator {
    private final Iterator<?> steps;

    Sequence(Iterator<?> steps) {
        this.steps = steps;
    }

    @Override
    @Nullable
    Object step() {
        while (steps.hasNext()) {
            Object step = steps.next();
            if (!(step instanceof Call call)) {
                return step;
            }
            call.step();
        }
        return END;
    }
}
