package dev.tickwork.coroutines.woven;

import dev.tickwork.coroutines.Routine;
import java.util.NoSuchElementException;

/** The routine with nothing in it. */
enum Done implements Routine {
    INSTANCE;

    @Override
    public boolean hasNext() {
        return false;
    }

    @Override
    public Object next() {
        throw new NoSuchElementException("The routine has ended");
    }
}
