package game;

import static dev.tickwork.coroutines.Yield.*;

import dev.tickwork.coroutines.Coroutine;
import dev.tickwork.coroutines.CoroutineScheduler;
import dev.tickwork.coroutines.Routine;
import java.util.concurrent.CompletableFuture;

public class Respawn {
    Routine respawn() {
        for (int left = 3; left > 0; left--) {
            System.out.println(left);
            yieldReturn(waitForSeconds(1));
        }
        System.out.println("spawned at " + await(CompletableFuture.completedFuture("gate")));
        return done();
    }

    public static void main(String[] args) {
        CoroutineScheduler scheduler = new CoroutineScheduler();
        Coroutine coroutine = scheduler.start(new Respawn().respawn());
        while (!coroutine.isDone()) {
            scheduler.step(0.02);
        }
    }
}
