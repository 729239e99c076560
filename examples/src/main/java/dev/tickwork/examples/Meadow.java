package dev.tickwork.examples;

import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.Transform;
import dev.tickwork.coroutines.Routine;
import java.util.List;
import java.util.Locale;

/** The main example: a hive spawns bees, whose whole life is one coroutine, and bounds tell them when they are there. */
public final class Meadow {
    private static final List<String> BEE_NAMES = List.of("Bumble", "Clover", "Dart");
    private static final int FULL_JAR = 5;

    private Meadow() {}

    static final class Hive extends Behaviour {
        int honey;

        @Override
        protected void start() {
            startCoroutine(hatch());
        }

        Routine hatch() {
            for (String name : BEE_NAMES) {
                loop().instantiate(Prefab.of(name, bee -> bee.addComponent(new Bee(this))));
                yieldReturn(waitForSeconds(1));
            }
            return done();
        }
    }

    static final class Bee extends Behaviour {
        private static final float SPEED = 4;

        private final Hive hive;

        Bee(Hive hive) {
            this.hive = hive;
        }

        @Override
        protected void start() {
            report(this, "hatches");
            startCoroutine(forage());
        }

        Routine forage() {
            while (true) {
                List<Flower> flowers = loop().findObjectsOfType(Flower.class);
                Flower flower = flowers.get(loop().random().range(0, flowers.size()));
                yieldReturn(flyInto(flower.transform()));
                if (flower.takeNectar()) {
                    report(this, "sips from the " + flower.gameObject().name());
                    yieldReturn(waitForSeconds(0.5));
                    yieldReturn(flyInto(hive.transform()));
                    hive.honey++;
                    report(this, "brings honey home: " + hive.honey + " of " + FULL_JAR);
                } else {
                    report(this, "finds the " + flower.gameObject().name() + " empty");
                    yieldReturn(waitForSeconds(1));
                }
            }
        }

        Routine flyInto(Transform target) {
            while (!target.containsPoint(transform().position())) {
                transform().lookAt(target.worldBounds().center());
                transform().translate(0, 0, SPEED * time().deltaTime());
                yieldReturn(null);
            }
            return done();
        }
    }

    static final class Flower extends Behaviour {
        private boolean hasNectar = true;

        boolean takeNectar() {
            if (!hasNectar) {
                return false;
            }
            hasNectar = false;
            invoke(() -> hasNectar = true, 3);
            return true;
        }
    }

    public static void main(String[] args) {
        try (GameLoop loop = GameLoop.builder().seed(7).build()) {
            Hive hive = place(loop, "hive", 0, 0).addComponent(new Hive());
            place(loop, "poppy", 6, 2).addComponent(new Flower());
            place(loop, "daisy", -3, 4).addComponent(new Flower());
            place(loop, "thistle", 1, -8).addComponent(new Flower());

            int frames = loop.stepUntil(() -> hive.honey >= FULL_JAR, 10_000);
            System.out.println("The jar is full after " + frames + " frames. The same seed gives the same story.");
        }
    }

    /** A thing one unit wide that stands on the ground, so its pivot is at its foot. */
    private static GameObject place(GameLoop loop, String name, float x, float z) {
        GameObject object = loop.createObject(name);
        object.transform().setPosition(x, 0, z);
        object.transform().setLocalBounds(new Bounds(new Vector3(0, 0.5f, 0), Vector3.ONE));
        return object;
    }

    private static void report(Behaviour who, String what) {
        System.out.printf(
                Locale.ROOT,
                "%5.2f s  %s %s%n",
                who.time().time(),
                who.gameObject().name(),
                what);
    }
}

/* Output:
 0.00 s  Bumble hatches
 1.00 s  Clover hatches
 1.10 s  Bumble sips from the daisy
 2.00 s  Dart hatches
 2.46 s  Clover sips from the poppy
 2.54 s  Bumble brings honey home: 1 of 5
 3.46 s  Dart finds the poppy empty
 3.48 s  Bumble finds the daisy empty
 4.30 s  Clover brings honey home: 2 of 5
 6.22 s  Clover sips from the thistle
 6.54 s  Dart sips from the daisy
 7.38 s  Bumble finds the thistle empty
 8.06 s  Dart brings honey home: 3 of 5
 8.40 s  Bumble finds the thistle empty
 8.50 s  Clover brings honey home: 4 of 5
 9.56 s  Dart sips from the poppy
10.28 s  Clover sips from the thistle
11.40 s  Dart brings honey home: 5 of 5
The jar is full after 571 frames. The same seed gives the same story.
*/
