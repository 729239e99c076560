package dev.tickwork.coroutines;

/** How a game loop that embeds a {@link CoroutineScheduler} hears from it. */
@FunctionalInterface
public interface CoroutineHost {
    /**
     * Takes a failure that no routine caught, once, however many coroutines it ended. If this throws, the scheduler
     * finishes the call in hand and then throws the same.
     */
    void onFailure(Coroutine coroutine, Throwable failure);

    /** Whether {@link #onResume} is wanted just now. Resuming is faster while it is not. */
    default boolean watchesResumes() {
        return false;
    }

    /** Called before each resume, the first one included, while {@link #watchesResumes}. It must not throw. */
    default void onResume(Coroutine coroutine) {}

    /** Carries out {@link Coroutine#stop}, which users call on the handle. A host may refuse it by throwing. */
    default void guardStop(Coroutine coroutine, Runnable stop) {
        stop.run();
    }
}
