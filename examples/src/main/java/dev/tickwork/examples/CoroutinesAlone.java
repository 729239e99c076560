package dev.tickwork.examples;

import static dev.tickwork.coroutines.Routines.call;
import static dev.tickwork.coroutines.Routines.sequence;
import static dev.tickwork.coroutines.Routines.timeout;
import static dev.tickwork.coroutines.Routines.tween;
import static dev.tickwork.coroutines.Yield.waitUntil;

import dev.tickwork.coroutines.Coroutine;
import dev.tickwork.coroutines.CoroutineScheduler;
import dev.tickwork.coroutines.Easing;

/** Can I have coroutines in my own game loop, with no game objects and no build step? */
public final class CoroutinesAlone {
    private CoroutinesAlone() {}

    public static void main(String[] args) {
        CoroutineScheduler coroutines = new CoroutineScheduler();
        Coroutine door = coroutines.start(sequence(
                tween(1, Easing.OUT_QUAD, open -> System.out.println("door " + Math.round(open * 100) + "% open")),
                timeout(2, waitUntil(() -> false), () -> System.out.println("nobody came")),
                call(() -> System.out.println("slam"))));
        while (!door.isDone()) {
            coroutines.step(0.25);
        }
    }
}

/* Output:
door 0% open
door 44% open
door 75% open
door 94% open
door 100% open
nobody came
slam
*/
