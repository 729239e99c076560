package dev.tickwork.examples.arena.rules;

import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.waitUntil;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.coroutines.Routine;

/** Slow and tough, and full of mites. */
final class Splitter extends Enemy {
    static final int MITES = 5;

    Splitter(Match match, Craft craft) {
        super(match, craft, new Stats(9, 2.2f, 400, 1.1));
    }

    @Override
    Routine behave() {
        pursue(1);
        yieldReturn(waitUntil(() -> healthLeft() < 0.5f));
        pursue(2);
        return done();
    }

    @Override
    void onKilled() {
        for (int mite = 0; mite < MITES; mite++) {
            Vector3 outward = Heading.direction(360f * mite / MITES);
            match.spawn(match.prefabs().mite, transform().position().plus(outward), outward);
        }
    }
}
