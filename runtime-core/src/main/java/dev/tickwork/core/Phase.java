package dev.tickwork.core;

/**
 * The named points of a frame, in the order they run. Hooks attach to them, and traces, profiles and errors name them.
 *
 * <p>A <em>settle</em> runs pending starts, due invokes, that point's coroutines and the teardown of what was destroyed,
 * in that order. It does only what was pending when it began.
 */
public enum Phase {
    /** The clocks have advanced; tasks from {@link GameLoop#execute} run and finished scene loads activate. */
    BEGIN_FRAME,
    /** Pending {@code start} callbacks. */
    START,
    /** The {@code fixedUpdate} pass. This phase and the next three run once per fixed step. */
    FIXED_UPDATE,
    /** Hooks only: the place for a physics engine's step. */
    PHYSICS,
    /** Hooks only: trigger detection runs here once the loop has colliders. */
    TRIGGERS,
    /** The settle that resumes {@code waitForFixedUpdate}. */
    FIXED_SETTLE,
    /** The {@code update} pass. */
    UPDATE,
    /** The settle that resumes next-frame, timed, predicate and future waits. */
    UPDATE_SETTLE,
    /** The {@code lateUpdate} pass. */
    LATE_UPDATE,
    /** The last settle of the frame. */
    LATE_SETTLE,
    /** Hooks only: the place to draw. It also runs while the loop is paused. */
    RENDER,
    /** Resumes {@code waitForEndOfFrame}. */
    END_OF_FRAME,
    /** Outside any step. It takes no hooks. */
    BETWEEN_FRAMES
}
