package dev.tickwork.world.view;

import static java.util.Objects.requireNonNull;

import dev.tickwork.world.component.Registration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Callbacks by topic, in the order of adding. One added during a round waits for the next; one closed is skipped. */
public final class Callbacks<T> {
    private final class Entry implements Registration {
        final int topic;

        @Nullable
        Consumer<? super T> callback;

        Entry(int topic, Consumer<? super T> callback) {
            this.topic = topic;
            this.callback = callback;
        }

        @Override
        public void close() {
            callback = null;
            entries = entries.stream().filter(other -> other != this).toList();
        }
    }

    /** Replaced rather than edited. */
    private List<Entry> entries = List.of();

    public Registration add(int topic, Consumer<? super T> callback) {
        Entry entry = new Entry(topic, requireNonNull(callback, "callback"));
        entries = Stream.concat(entries.stream(), Stream.of(entry)).toList();
        return entry;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Says whether anyone listened. */
    boolean tell(int topic, T value, Failures failures) {
        List<Entry> round = entries;
        boolean heard = false;
        for (int index = 0; index < round.size(); index++) {
            Consumer<? super T> callback = round.get(index).callback;
            if (callback != null && round.get(index).topic == topic) {
                heard = true;
                failures.run(callback, value);
            }
        }
        return heard;
    }
}
