package dev.tickwork.examples.arena.rules;

import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.coroutines.Routine;

/** Comes straight at the player, in surges. */
final class Chaser extends Enemy {
    static final Stats COMMON = new Stats(2, 5, 100, 0.9);
    static final Stats MITE = new Stats(1, 7, 50, 0.3);

    Chaser(Match match, Craft craft, Stats stats) {
        super(match, craft, stats);
    }

    @Override
    Routine behave() {
        while (true) {
            pursue(1);
            yieldReturn(waitForSeconds(loop().random().range(0.8f, 1.4f)));
            pursue(0.4f);
            yieldReturn(waitForSeconds(0.35));
        }
    }
}
