package dev.tickwork.weaver;

import static java.util.Objects.requireNonNull;

import dev.tickwork.coroutines.Routine;
import dev.tickwork.coroutines.Routines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;

/**
 * What a body under test did. Bodies are compiled by the tests and reach this through its static methods, which
 * include markers that never suspend: the oracle that woven code is compared with.
 */
public final class Trace {
    private static final ThreadLocal<Trace> CURRENT = new ThreadLocal<>();
    private static final Routine DONE = Routines.sequence();

    final List<String> lines = new ArrayList<>();
    int suspensions;
    private final Mishap mishap;
    private final int at;

    /** What befalls a body at one of its suspensions. */
    enum Mishap {
        NONE,
        FAILURE,
        STOP
    }

    /** Begins this thread's trace. */
    Trace(Mishap mishap, int at) {
        this.mishap = mishap;
        this.at = at;
        CURRENT.set(this);
    }

    public static void log(Object... values) {
        CURRENT.get().lines.add(Arrays.toString(values));
    }

    /** True, but not to the compiler. */
    public static boolean truth() {
        return true;
    }

    public static <T> CompletionStage<T> later(T value) {
        return CompletableFuture.completedStage(value);
    }

    public static <T> CompletionStage<T> failing(Throwable failure) {
        return CompletableFuture.failedStage(failure);
    }

    public static void straightYieldReturn(Object wait) throws Throwable {
        // A child has run already, when it was called.
        if (!(wait instanceof Routine)) {
            CURRENT.get().passThrough("yield " + wait);
        }
    }

    public static <T> T straightAwait(CompletionStage<T> stage) throws Throwable {
        requireNonNull(stage);
        CURRENT.get().passThrough("await");
        try {
            return stage.toCompletableFuture().join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause();
        }
    }

    public static Routine straightDone() {
        return DONE;
    }

    boolean isStopped() {
        return mishap == Mishap.STOP && suspensions > at;
    }

    /** Notes a suspension, and throws the failure that is due at it. */
    void suspend(String line) {
        lines.add(line);
        if (suspensions++ == at && mishap == Mishap.FAILURE) {
            throw new UnsupportedOperationException("injected");
        }
    }

    private void passThrough(String line) {
        if (!isStopped()) {
            suspend(line);
        }
        if (isStopped()) {
            throw new Error("stopped");
        }
    }
}
