package dev.tickwork.world.store;

/** A world command that a type of worker may be granted. None is granted by default. */
public enum Permission {
    /** Reserving ids and creating entities. */
    CREATE,
    DELETE,
    QUERY
}
