package dev.tickwork.examples;

import static dev.tickwork.coroutines.Routines.call;
import static dev.tickwork.coroutines.Routines.sequence;
import static dev.tickwork.coroutines.Yield.waitForFrames;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;

/** In what order are a behaviour's callbacks made? A trace shows each with its frame and phase. */
public final class FrameOrder {
    private FrameOrder() {}

    static final class Fuse extends Behaviour {
        @Override
        protected void awake() {}

        @Override
        protected void onEnable() {}

        @Override
        protected void start() {
            startCoroutine(sequence(waitForFrames(1), call(gameObject()::destroy)));
        }

        @Override
        protected void fixedUpdate() {}

        @Override
        protected void update() {}

        @Override
        protected void lateUpdate() {}

        @Override
        protected void onDisable() {}

        @Override
        protected void onDestroy() {}
    }

    public static void main(String[] args) {
        try (GameLoop loop = GameLoop.create()) {
            loop.trace(System.out::println);
            Fuse fuse = loop.createObject("Bomb").addComponent(new Fuse());
            loop.stepUntil(fuse::isDestroyed, 10);
        }
    }
}

/* Output:
0 BETWEEN_FRAMES Bomb Fuse.awake
0 BETWEEN_FRAMES Bomb Fuse.onEnable
1 START Bomb Fuse.start
1 START Bomb Fuse.coroutine
1 FIXED_UPDATE Bomb Fuse.fixedUpdate
1 UPDATE Bomb Fuse.update
1 LATE_UPDATE Bomb Fuse.lateUpdate
2 FIXED_UPDATE Bomb Fuse.fixedUpdate
2 UPDATE Bomb Fuse.update
2 UPDATE_SETTLE Bomb Fuse.coroutine
2 UPDATE_SETTLE Bomb Fuse.onDisable
2 LATE_SETTLE Bomb Fuse.onDestroy
*/
