package dev.tickwork.coroutines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** A scheduler on its own, and plain iterators that write "text@frame" to a log. */
abstract class SchedulerFixture {
    final CoroutineScheduler scheduler = new CoroutineScheduler();
    private final List<String> log = new ArrayList<>();
    private int frame;

    /** Strings are logged and runnables run; a supplier's value, or anything else, is yielded. */
    final class Script implements Iterator<Object>, AutoCloseable {
        private final Iterator<Object> lines;
        private String farewell;
        private Object yielded;

        Script(Object[] lines) {
            this.lines = Arrays.asList(lines).iterator();
        }

        Script closingWith(String text) {
            farewell = text;
            return this;
        }

        @Override
        public boolean hasNext() {
            while (lines.hasNext()) {
                Object line = lines.next();
                if (line instanceof String text) {
                    note(text);
                } else if (line instanceof Runnable action) {
                    action.run();
                } else {
                    yielded = line instanceof Supplier<?> later ? later.get() : line;
                    return true;
                }
            }
            return false;
        }

        @Override
        public Object next() {
            return yielded;
        }

        @Override
        public void close() {
            if (farewell != null) {
                note(farewell);
            }
        }
    }

    Script script(Object... lines) {
        return new Script(lines);
    }

    Coroutine start(Object... lines) {
        return scheduler.start(script(lines));
    }

    static Object run(Runnable action) {
        return action;
    }

    static Object later(Supplier<?> value) {
        return value;
    }

    static Object failWith(String message) {
        return run(() -> {
            throw new IllegalStateException(message);
        });
    }

    void note(String text) {
        log.add(text + "@" + frame);
    }

    /** Runs frames of a tenth of a second, and gives the whole log. */
    String after(int frames) {
        for (int left = frames; left > 0; left--) {
            frame++;
            scheduler.step(0.1);
        }
        return String.join(" ", log);
    }
}
