package dev.tickwork.core;

/** What a scene load does with the scenes that are running. */
public enum LoadMode {
    /** Unloads them all but the persistent one, and becomes the active scene. */
    SINGLE,
    /** Leaves them, and leaves the active scene as it is. */
    ADDITIVE
}
