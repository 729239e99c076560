package dev.tickwork.world.component;

/** How a command ended. */
public enum Status {
    SUCCESS,
    /** No answer came in time. The command may still have had its effect. */
    TIMEOUT,
    /** There is no such entity, or it lacks the component. */
    NOT_FOUND,
    /** The component had no writer, or its writer changed or its entity went before the answer. */
    AUTHORITY_LOST,
    /** The caller may not read the entity, or its type lacks the permission for a world command. */
    PERMISSION_DENIED,
    /** The handler refused, there was no handler, or the request was invalid. The message says which. */
    APPLICATION_ERROR,
    /** The handler threw, or the connection ended. */
    INTERNAL_ERROR
}
