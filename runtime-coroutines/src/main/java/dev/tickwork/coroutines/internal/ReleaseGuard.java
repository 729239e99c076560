package dev.tickwork.coroutines.internal;

/** Implemented by a host that has to know when the end of an operation resumes coroutines outside any resume point. */
public interface ReleaseGuard {
    /** Carries out the resumes. */
    void guardRelease(Runnable release);
}
