package dev.tickwork.examples;

import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.waitUntil;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.CapsuleCollider;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.core.collision.TriggerListener;
import dev.tickwork.coroutines.Routine;
import dev.tickwork.inspector.Inspector;
import java.util.ArrayList;
import java.util.List;

/** What is my game doing? Run this and open http://localhost:21000/inspector/. */
public final class InspectedPasture {
    private static final int SHEEP = 80;
    private static final float REACH = 22;

    private InspectedPasture() {}

    public static void main(String[] args) {
        try (GameLoop loop = GameLoop.create()) {
            populate(loop);
            Inspector inspector = Inspector.attach(loop);
            System.out.println("Open " + inspector.address());
            loop.run(60);
        }
    }

    static void populate(GameLoop loop) {
        GameObject farm = loop.createObject("Farm");
        for (int side = 0; side < 4; side++) {
            GameObject fence = farm.createChild("Fence " + side);
            fence.transform().rotate(0, 90 * side, 0);
            fence.transform().translate(0, 0, REACH + 2);
            fence.addComponent(new BoxCollider(new Vector3(2 * REACH + 4, 1, 0.5f)))
                    .setStatic(true);
        }
        GameObject barn = farm.createChild("Barn");
        barn.transform().setPosition(-13, 0, 14);
        barn.transform().rotate(0, -20, 0);
        barn.transform().setLocalBounds(new Bounds(Vector3.ZERO, new Vector3(12, 6, 8)));
        GameObject pond = farm.createChild("Pond");
        pond.transform().setPosition(9, 0, -7);
        pond.addComponent(new SphereCollider(7)).setTrigger(true);
        pond.addComponent(new Pond());

        GameObject flock = loop.createObject("Flock");
        for (int number = 1; number <= SHEEP; number++) {
            GameObject sheep = flock.createChild("Sheep " + number);
            sheep.transform().setPosition(anywhere(loop));
            sheep.addComponent(new Sheep());
            sheep.addComponent(new BoxCollider(new Vector3(0.8f, 1, 1.4f)));
        }
        GameObject trough = farm.createChild("Trough");
        trough.transform().setPosition(13, 0, 16);
        trough.transform().rotate(90, 70, 0);
        trough.addComponent(new CapsuleCollider(1, 9)).setStatic(true);
    }

    private static Vector3 anywhere(GameLoop loop) {
        return new Vector3(
                loop.random().nextFloat(-REACH, REACH), 0, loop.random().nextFloat(-REACH, REACH));
    }

    static final class Sheep extends Behaviour {
        Vector3 goal = Vector3.ZERO;
        float speed = 2.5f;
        float hunger;
        boolean walking;

        @Override
        protected void start() {
            startCoroutine(roam());
        }

        @Override
        protected void update() {
            float seconds = time().deltaTime();
            hunger = Math.max(0, hunger + (walking ? seconds : -3 * seconds));
            if (walking) {
                transform().setPosition(transform().position().moveTowards(goal, speed * seconds));
            }
        }

        private Routine roam() {
            while (true) {
                goal = anywhere(loop());
                transform().lookAt(goal);
                walking = true;
                yieldReturn(waitUntil(() -> transform().position().equals(goal)));
                walking = false;
                yieldReturn(waitForSeconds(loop().random().nextFloat(3, 9)));
            }
        }
    }

    static final class Pond extends Behaviour implements TriggerListener {
        final List<GameObject> paddlers = new ArrayList<>();

        @Override
        public void onTriggerEnter(Collider other) {
            paddlers.add(other.gameObject());
        }

        @Override
        public void onTriggerExit(Collider other) {
            paddlers.remove(other.gameObject());
        }
    }
}
