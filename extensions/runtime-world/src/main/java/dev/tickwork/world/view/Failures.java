package dev.tickwork.world.view;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps what callbacks throw until the batch is done, so that one bad callback cannot leave a view half updated. */
final class Failures {
    private static final int MOST_KEPT = 16;

    private @Nullable Throwable first;

    <T> void run(Consumer<? super T> callback, T argument) {
        try {
            callback.accept(argument);
        } catch (RuntimeException | Error thrown) {
            if (first == null) {
                first = thrown;
            } else if (first != thrown && first.getSuppressed().length < MOST_KEPT) {
                first.addSuppressed(thrown);
            }
        }
    }

    void throwIfAny() {
        Throwable thrown = first;
        first = null;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }
}
