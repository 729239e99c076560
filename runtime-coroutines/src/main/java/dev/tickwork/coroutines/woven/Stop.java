package dev.tickwork.coroutines.woven;

import dev.tickwork.coroutines.internal.Failures;

/** Thrown where a stopped routine is suspended, so that its finally blocks run and its resources close. */
final class Stop extends Error {
    private static final long serialVersionUID = 1;

    /** A body that catches the stop in a loop is abandoned after this many. */
    private static final int MAXIMUM_THROWS = 100;

    private Stop() {
        super("The routine is being stopped; let this pass", null, true, false);
    }

    /** Throws a stop into the frame until its body has ended, and then throws whatever went wrong on the way. */
    @SuppressWarnings("ReferenceEquality") // Only this very stop is expected.
    static void unwind(Frame frame) {
        Stop stop = new Stop();
        Failures failures = new Failures();
        try {
            for (int count = 0; count < MAXIMUM_THROWS && frame.yieldsAfter(stop); count++) {
                if (count == 0) {
                    failures.add(new IllegalStateException(frame.location()
                            + " waits while it is being stopped, so the rest of that block was skipped. Keep waits out"
                            + " of finally blocks that a stop can reach, and catch Exception rather than Throwable."));
                }
            }
        } catch (Throwable thrown) {
            if (thrown != stop) {
                failures.add(thrown);
            }
        }
        // try-with-resources puts the failure of a close() here.
        for (Throwable suppressed : stop.getSuppressed()) {
            failures.add(suppressed);
        }
        failures.throwIfAny();
    }
}
