package dev.tickwork.coroutines;

import static java.util.Objects.requireNonNull;

import dev.tickwork.coroutines.internal.Seconds;
import java.util.function.BooleanSupplier;

/** What a routine can wait for. Every wait is immutable, so one may be kept in a constant and shared by any number. */
public final class Yield {
    private Yield() {}

    /**
     * Resumes after the update pass of the first later frame whose scaled time has reached this frame's plus
     * {@code seconds}. Zero or less takes one frame, and infinity never ends. It costs nothing until it is due.
     *
     * @throws IllegalArgumentException if {@code seconds} is NaN
     */
    public static Object waitForSeconds(double seconds) {
        return new Pause(Pause.Kind.SECONDS, Seconds.requireNumber("seconds", seconds));
    }

    /** Like {@link #waitForSeconds} on unscaled time, which is the sum of the steps and not the wall clock. */
    public static Object waitForSecondsRealtime(double seconds) {
        return new Pause(Pause.Kind.REAL_SECONDS, Seconds.requireNumber("seconds", seconds));
    }

    /** Resumes after the update pass, {@code frames} frames on: the same as yielding null so often, and at least once. */
    public static Object waitForFrames(int frames) {
        return new Pause(Pause.Kind.FRAMES, frames);
    }

    /** Resumes at the end of the next fixed step, which may be in this frame. */
    public static Object waitForFixedUpdate() {
        return Pause.FIXED_UPDATE;
    }

    /** Resumes at the next end of a frame, after rendering. */
    public static Object waitForEndOfFrame() {
        return Pause.END_OF_FRAME;
    }

    /** Resumes once the condition is true. It is tested once a frame from the next frame on, so it costs at least one. */
    public static Wait waitUntil(BooleanSupplier condition) {
        requireNonNull(condition, "condition");
        return () -> !condition.getAsBoolean();
    }

    /** Resumes once the condition is false. It is tested once a frame from the next frame on, so it costs at least one. */
    public static Wait waitWhile(BooleanSupplier condition) {
        requireNonNull(condition, "condition");
        return condition::getAsBoolean;
    }
}
