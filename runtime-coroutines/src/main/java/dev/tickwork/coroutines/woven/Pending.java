package dev.tickwork.coroutines.woven;

import dev.tickwork.coroutines.Routine;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** What a frame's next resume has to deal with, where it cannot simply run on. */
sealed interface Pending {
    /** To be thrown where the body is suspended. */
    record Thrown(Throwable failure) implements Pending {}

    /** The body has ended, and returned this to go on with. */
    record Successor(Routine routine) implements Pending {}

    /** The outcome of a stage, which need not support {@code toCompletableFuture}, from whichever thread ends it. */
    final class Awaited implements Pending {
        /** Completes after the fields are set, which publishes them. */
        final CompletableFuture<@Nullable Object> arrival = new CompletableFuture<>();

        @Nullable
        Object value;

        @Nullable
        Throwable failure;

        @SuppressWarnings("FutureReturnValueIgnored") // The outcome is read from this object.
        Awaited(CompletionStage<?> stage) {
            stage.whenComplete(this::arrive);
        }

        private void arrive(@Nullable Object result, @Nullable Throwable thrown) {
            if (thrown == null) {
                value = result;
                arrival.complete(result);
            } else {
                failure =
                        thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
                arrival.completeExceptionally(thrown);
            }
        }
    }
}
