package dev.tickwork.core.collision;

/**
 * Implemented by a behaviour that wants to hear of the overlaps of its own object's colliders, even while it is disabled.
 *
 * <p>Two colliders on different objects report when at least one is a trigger, not both are static, and their layers are
 * not ignored. Each fixed step delivers exits, then stays, then enters. For each pair a listener hears one enter, a stay
 * on every later step, and one exit. Callbacks may move, disable or destroy anything.
 */
public interface TriggerListener {
    /** An overlap has begun. Both objects hear of it, even if the first to hear destroys either. */
    default void onTriggerEnter(Collider other) {}

    /** An overlap has lasted another fixed step. Overlaps at rest cost nothing unless this is overridden. */
    default void onTriggerStay(Collider other) {}

    /**
     * An overlap has ended. If a collider is disabled or destroyed, this runs before that call returns or, from inside a
     * trigger callback, as soon as the pair in hand has been served. Both colliders can still be read.
     */
    default void onTriggerExit(Collider other) {}
}
