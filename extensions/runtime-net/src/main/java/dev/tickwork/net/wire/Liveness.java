package dev.tickwork.net.wire;

/**
 * Judges whether the other side still talks and still listens. It counts beats of the socket's own thread, not time,
 * so that a pause of this process is never held against the other.
 */
final class Liveness {
    /** The beats in one silence timeout. */
    static final int BEATS = 5;

    private long lastReceived;
    private int silentBeats;
    private long awaitedWritten;
    private int laggingBeats;

    /** Takes one beat, and says whether nothing has been received for the whole timeout. */
    boolean isSilent(long received, boolean isReading) {
        silentBeats = received == lastReceived && isReading ? silentBeats + 1 : 0;
        lastReceived = received;
        return silentBeats >= BEATS;
    }

    /** Takes one beat, and says whether something that was queued a whole timeout ago is still not written. */
    boolean isLagging(long queued, long written) {
        if (written >= awaitedWritten) {
            awaitedWritten = queued;
            laggingBeats = 0;
        } else {
            laggingBeats++;
        }
        return laggingBeats >= BEATS;
    }
}
