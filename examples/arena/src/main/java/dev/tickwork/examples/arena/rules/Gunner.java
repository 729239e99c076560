package dev.tickwork.examples.arena.rules;

import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.waitUntil;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.coroutines.Routine;

/** Finds a clear line, fires three orbs down it, and backs away. */
final class Gunner extends Enemy {
    private static final float RANGE = 12;

    Gunner(Match match, Craft craft) {
        super(match, craft, new Stats(5, 3, 300, 0.9));
    }

    @Override
    Routine behave() {
        while (true) {
            pursue(1);
            yieldReturn(waitUntil(() -> seesPlayerWithin(RANGE)));

            pursue(0);
            yieldReturn(craft.sprite().chargeFor(0.6));
            for (int orb = 0; orb < 3; orb++) {
                shoot(transform().right());
                yieldReturn(waitForSeconds(0.16));
            }

            pursue(-0.6f);
            yieldReturn(waitForSeconds(1.2));
        }
    }
}
