package dev.tickwork.bench.endurance;

import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.coroutines.CoroutineScheduler;
import dev.tickwork.coroutines.Routine;
import java.lang.ref.Reference;
import java.util.function.Consumer;

/** Prints the heap that an object or a coroutine costs, with its share of the loop's arrays. */
public final class Footprint {
    private static final int OBJECTS = 1_000_000;

    private Footprint() {}

    private static final class Mover extends Behaviour {
        float value;

        @Override
        protected void update() {
            value = Math.max(value, time().deltaTime());
        }
    }

    public static void main(String[] args) {
        System.out.println("| One of a million | Bytes |\n|---|--:|");
        print("An empty object with its transform", object -> {});
        print("With a behaviour of one field", object -> object.addComponent(new Mover()));
        printSleepingCoroutine();
    }

    private static void printSleepingCoroutine() {
        long before = Heap.liveBytes();
        CoroutineScheduler scheduler = new CoroutineScheduler();
        for (int made = 0; made < OBJECTS; made++) {
            scheduler.start(sleep(1 + made % 1000, 3));
        }
        try {
            System.out.println("| A sleeping woven coroutine | " + (Heap.liveBytes() - before) / OBJECTS + " |");
        } finally {
            Reference.reachabilityFence(scheduler);
        }
    }

    private static Routine sleep(double seconds, int times) {
        for (int round = 0; round < times; round++) {
            yieldReturn(waitForSeconds(seconds));
        }
        return done();
    }

    private static void print(String label, Consumer<GameObject> equip) {
        long before = Heap.liveBytes();
        GameLoop loop = GameLoop.create();
        for (int made = 0; made < OBJECTS; made++) {
            equip.accept(loop.createObject("Object"));
        }
        loop.step(0);
        System.out.println("| " + label + " | " + (Heap.liveBytes() - before) / OBJECTS + " |");
        loop.close();
    }
}
