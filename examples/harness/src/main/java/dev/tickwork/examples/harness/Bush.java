package dev.tickwork.examples.harness;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.collision.Collider;

/** Holds a few berries. Picked bare, it cannot be seen or touched until they have grown back. */
final class Bush extends Behaviour {
    private static final int FULL = 3;

    private final Collider reach;
    private int berries = FULL;

    Bush(Collider reach) {
        this.reach = reach;
    }

    /** Takes a berry, if there is one. */
    boolean pick() {
        if (berries == 0) {
            return false;
        }
        berries--;
        if (berries == 0) {
            reach.setEnabled(false);
            invoke(this::regrow, loop().random().range(10f, 20f));
        }
        return true;
    }

    void addTo(StateHash hash) {
        hash.add(berries);
    }

    private void regrow() {
        berries = FULL;
        reach.setEnabled(true);
    }
}
