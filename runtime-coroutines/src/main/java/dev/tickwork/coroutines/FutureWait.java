package dev.tickwork.coroutines;

import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Carries a stage's outcome from whichever thread completes it to the thread that polls. */
final class FutureWait implements Wait {
    private volatile boolean done;
    private volatile @Nullable Throwable cause;

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome is read from this object.
    FutureWait(CompletionStage<?> stage) {
        stage.whenComplete((value, thrown) -> {
            cause = thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
            done = true;
        });
    }

    @Override
    public boolean keepWaiting() {
        return !done;
    }

    @Nullable
    Throwable cause() {
        return cause;
    }
}
