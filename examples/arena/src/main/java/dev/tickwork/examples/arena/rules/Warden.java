package dev.tickwork.examples.arena.rules;

import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.coroutines.Routine;

/** The boss: rings of orbs, then a spiral, and a charge as well once it is badly hurt. */
public final class Warden extends Enemy {
    private static final int RING_ORBS = 20;
    private static final int SPIRAL_ARMS = 4;

    Warden(Match match, Craft craft) {
        super(match, craft, new Stats(170, 2.2f, 5000, 2));
    }

    @Override
    Routine behave() {
        while (true) {
            pursue(1);
            yieldReturn(waitForSeconds(1.5));
            pursue(0);
            yieldReturn(rings());
            yieldReturn(spiral());
            if (healthLeft() < 0.5f) {
                coast(0);
                yieldReturn(craft.sprite().chargeFor(0.8));
                coast(14);
                yieldReturn(waitForSeconds(0.6));
            }
        }
    }

    private Routine rings() {
        for (int ring = 0; ring < 3; ring++) {
            yieldReturn(craft.sprite().chargeFor(0.6));
            shootAround(RING_ORBS, ring * 180f / RING_ORBS);
        }
        return done();
    }

    private Routine spiral() {
        for (int degrees = 0; degrees < 180; degrees += 9) {
            yieldReturn(waitForSeconds(0.12));
            shootAround(SPIRAL_ARMS, degrees);
        }
        return done();
    }

    private void shootAround(int orbs, float firstDegrees) {
        for (int orb = 0; orb < orbs; orb++) {
            shoot(Heading.direction(firstDegrees + 360f * orb / orbs));
        }
    }
}
