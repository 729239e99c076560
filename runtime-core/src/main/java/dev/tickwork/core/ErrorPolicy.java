package dev.tickwork.core;

/**
 * What becomes of an exception from a callback, coroutine, invoke, task or hook. The frame finishes either way, and an
 * {@link Error}, such as a failed assertion, is always treated as under {@link #THROW}.
 */
public enum ErrorPolicy {
    /** It goes to SLF4J with the object's path, the class, the phase and the frame. Repeats are summarised. */
    LOG,
    /** The step, or between frames the call that led to it, finishes and then throws the first, the rest suppressed. */
    THROW
}
