package dev.tickwork.examples.arena.rules;

import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.waitUntil;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.coroutines.Routine;

/** Closes in, stops to show its line, and charges along it. */
final class Lancer extends Enemy {
    private static final float RANGE = 9;
    private static final float CHARGE_SPEED = 21;

    Lancer(Match match, Craft craft) {
        super(match, craft, new Stats(4, 3.5f, 250, 0.9));
    }

    @Override
    Routine behave() {
        while (true) {
            pursue(1);
            yieldReturn(waitForSeconds(0.8));
            yieldReturn(waitUntil(() -> seesPlayerWithin(RANGE)));

            coast(-1);
            yieldReturn(craft.sprite().chargeFor(0.65));

            coast(CHARGE_SPEED);
            yieldReturn(waitForSeconds(0.45));
        }
    }
}
