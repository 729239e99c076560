package dev.tickwork.net;

/** A worker did not get in. The message names the world and the cause, and never holds a token. */
public final class ConnectionFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What kept the worker out. Later releases may add more. */
    public enum Reason {
        /** Nothing answered in time, or the world is stopping. */
        UNREACHABLE,
        /** The other side speaks another protocol, or another version of this one. */
        PROTOCOL,
        /** The worker was built from another schema than the world's. */
        SCHEMA,
        /** The world's certificate is not trusted, or only one side uses TLS. */
        TLS,
        /** The token is missing, wrong or expired, or the worker's type or id is not one that the world takes. */
        DENIED,
        /** The world has its limit of connections. */
        FULL,
        /** A worker of this id is connected, or has not been found dead yet. */
        ID_IN_USE;

        /** Whether the same attempt may succeed later. */
        public boolean isTemporary() {
            return this == UNREACHABLE || this == FULL || this == ID_IN_USE;
        }
    }

    private final Reason reason;

    ConnectionFailedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
