package dev.tickwork.core;

/** The handle of an invoke, hook or listener. It is closeable so that {@link Behaviour#whileEnabled} can take it. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
    /** Once this returns the work never runs again, even if it is already due. Cancelling twice is harmless. */
    void cancel();

    /** The same as {@link #cancel}. */
    @Override
    default void close() {
        cancel();
    }
}
