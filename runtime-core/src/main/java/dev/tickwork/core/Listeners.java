package dev.tickwork.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Callbacks in the order of adding. One added during a round waits for the next; one cancelled is skipped at once. */
final class Listeners<T> {
    private final List<Entry<T>> entries = new ArrayList<>();
    private int rounds;
    private int live;

    Subscription add(Consumer<? super T> listener, Gate gate, GameLoop loop) {
        Entry<T> entry = new Entry<>();
        entry.listener = listener;
        entries.add(entry);
        live++;
        return () -> {
            gate.checkThread("cancel", loop);
            if (entry.listener != null) {
                entry.listener = null;
                live--;
                tidy();
            }
        };
    }

    boolean isEmpty() {
        return live == 0;
    }

    void tell(T event, String name, Gate gate) {
        if (live == 0) {
            return;
        }
        rounds++;
        int count = entries.size();
        for (int index = 0; index < count; index++) {
            Consumer<? super T> listener = entries.get(index).listener;
            if (listener != null) {
                gate.call(name, listener, event);
            }
        }
        rounds--;
        tidy();
    }

    private void tidy() {
        if (rounds == 0 && entries.size() > 2 * live) {
            entries.removeIf(entry -> entry.listener == null);
        }
    }

    private static final class Entry<T> {
        @Nullable
        Consumer<? super T> listener;
    }
}
