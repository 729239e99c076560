package dev.tickwork.testing;

import java.lang.ref.Reference;

/** Asks the collector whether anything still holds an object. */
public final class Garbage {
    private static final int ATTEMPTS = 10;

    private Garbage() {}

    /** Whether the referent goes away within a few full collections. */
    public static boolean isCollected(Reference<?> reference) {
        for (int attempt = 0; attempt < ATTEMPTS && !reference.refersTo(null); attempt++) {
            System.gc();
        }
        return reference.refersTo(null);
    }
}
