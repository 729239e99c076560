package dev.tickwork.bounds;

/** The axes along which a node moves or about which it turns. */
public enum Space {
    /** The node's own axes, as it is turned now. */
    SELF,
    /** The world's axes. */
    WORLD
}
