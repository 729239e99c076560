package dev.tickwork.coroutines;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A routine written as one method that gives the next thing to wait for, or {@link #END}. */
abstract class Combinator implements Routine, AutoCloseable {
    static final Object END = new Object();

    private @Nullable Object upcoming;
    private boolean hasUpcoming;
    private boolean ended;

    abstract @Nullable Object step();

    /** Once stopped it has ended, or starting it again would go on as if its wait were over. */
    @Override
    public void close() {
        ended = true;
        hasUpcoming = false;
        upcoming = null;
    }

    @Override
    public final boolean hasNext() {
        if (!hasUpcoming && !ended) {
            Object value = step();
            ended = value == END;
            hasUpcoming = !ended;
            upcoming = value;
        }
        return hasUpcoming;
    }

    @Override
    public final @Nullable Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException("The routine has ended");
        }
        Object value = upcoming;
        upcoming = null;
        hasUpcoming = false;
        return value;
    }
}
