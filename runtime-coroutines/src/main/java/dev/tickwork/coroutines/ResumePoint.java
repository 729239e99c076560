package dev.tickwork.coroutines;

/** The places in a frame where a {@link CoroutineScheduler} resumes coroutines. */
public enum ResumePoint {
    /** After each fixed step: {@link Yield#waitForFixedUpdate}. */
    FIXED_UPDATE,
    /** After the update pass: next-frame, timed, predicate and future waits. */
    UPDATE,
    /** After the late update pass: only those whose awaited coroutine was stopped, which any point resumes. */
    LATE_UPDATE,
    /** After rendering: {@link Yield#waitForEndOfFrame}. */
    END_OF_FRAME
}
