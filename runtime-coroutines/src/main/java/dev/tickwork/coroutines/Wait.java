package dev.tickwork.coroutines;

/**
 * A wait of your own, like Unity's {@code CustomYieldInstruction}. It is asked once a frame after the update pass,
 * beginning with the frame after it was yielded. An exception from it fails the routine that yielded it.
 */
@FunctionalInterface
public interface Wait {
    /** Whether the routine should stay suspended for another frame. */
    boolean keepWaiting();
}
