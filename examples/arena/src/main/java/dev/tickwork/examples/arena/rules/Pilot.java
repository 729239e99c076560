package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Vector3;

/** Whoever flies the ship: the keyboard, the autopilot or a test. */
@FunctionalInterface
public interface Pilot {
    /** Asked once in each fixed step. */
    Intent steer(Player player);

    /**
     * What a pilot wants of one step.
     *
     * @param move the way to fly, with a length of 1 or more for full speed
     * @param aim the way to face, or zero to go on facing as before
     */
    record Intent(Vector3 move, Vector3 aim, boolean fire, boolean dash) {}
}
