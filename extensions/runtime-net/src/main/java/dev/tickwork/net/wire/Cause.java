package dev.tickwork.net.wire;

/** Why a connection ends. The order gives the codes on the wire, so a new one goes last. */
public enum Cause {
    /** One side left on purpose. */
    CLOSED,
    /** The socket broke, or the other side fell silent. */
    LOST,
    MALFORMED,
    LIMIT,
    VERSION,
    SCHEMA,
    TLS,
    DENIED,
    FULL,
    ID_IN_USE
}
