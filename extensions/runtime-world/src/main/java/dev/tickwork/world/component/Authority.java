package dev.tickwork.world.component;

/** A worker's right to write one component of one entity. */
public enum Authority {
    NOT_AUTHORITATIVE,
    AUTHORITATIVE,
    /** A handover has begun. The worker can write until it acknowledges or the handover timeout ends. */
    AUTHORITY_LOSS_IMMINENT;

    public boolean canWrite() {
        return this != NOT_AUTHORITATIVE;
    }
}
