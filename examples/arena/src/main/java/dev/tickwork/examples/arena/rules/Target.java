package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Vector3;

/** Something that a shot can hurt. */
interface Target {
    /** Takes damage from a direction, and says whether it landed. */
    boolean hit(int damage, Vector3 direction);
}
