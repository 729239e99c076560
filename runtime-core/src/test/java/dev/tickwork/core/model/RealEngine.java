package dev.tickwork.core.model;

import static dev.tickwork.coroutines.Yield.waitForEndOfFrame;
import static dev.tickwork.coroutines.Yield.waitForFixedUpdate;
import static dev.tickwork.coroutines.Yield.waitForSeconds;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.ExecutionOrder;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.UpdateOrder;
import dev.tickwork.coroutines.Coroutine;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Runs a random program on a real loop. */
final class RealEngine implements Engine {
    private static final double TICK = 1 / 128.0;

    private final RandomProgram program;
    private final GameLoop loop;
    private final List<GameObject> objects = new ArrayList<>();
    private final List<Behaviour> behaviours = new ArrayList<>();
    private final List<Coroutine> coroutines = new ArrayList<>();

    RealEngine(RandomProgram program, UpdateOrder order) {
        this.program = program;
        loop = GameLoop.builder()
                .fixedDeltaTime(TICKS_PER_FIXED_STEP * TICK)
                .updateOrder(order)
                .errorPolicy(ErrorPolicy.THROW)
                .build();
    }

    private class UpdateOnly extends Behaviour {
        final int id = behaviours.size();

        @Override
        protected void awake() {
            program.hear(id, "awake");
        }

        @Override
        protected void onEnable() {
            program.hear(id, "onEnable");
        }

        @Override
        protected void start() {
            program.hear(id, "start");
        }

        @Override
        protected void onReady() {
            program.hear(id, "onReady");
        }

        @Override
        protected void update() {
            program.hear(id, "update");
        }

        @Override
        protected void onDisable() {
            program.hear(id, "onDisable");
        }

        @Override
        protected void onDestroy() {
            program.hear(id, "onDestroy");
        }
    }

    private class Full extends UpdateOnly {
        @Override
        protected void fixedUpdate() {
            program.hear(id, "fixedUpdate");
        }

        @Override
        protected void lateUpdate() {
            program.hear(id, "lateUpdate");
        }
    }

    @ExecutionOrder(-1)
    private final class Early extends Full {}

    @ExecutionOrder(1)
    private final class Late extends Full {}

    private final class Body implements Iterator<Object> {
        private final int id = coroutines.size();
        private int wait;

        @Override
        public boolean hasNext() {
            wait = program.resume(id);
            return wait != FINISH;
        }

        @Override
        public Object next() {
            return switch (wait) {
                case NEXT_FRAME -> null;
                case FIXED_UPDATE -> waitForFixedUpdate();
                case END_OF_FRAME -> waitForEndOfFrame();
                default -> waitForSeconds(wait * TICK);
            };
        }
    }

    @Override
    public void step(int ticks) {
        loop.step(ticks * TICK);
    }

    @Override
    public void create(int parent) {
        objects.add(
                parent == NO_PARENT
                        ? loop.createObject("root")
                        : objects.get(parent).createChild("child"));
    }

    @Override
    public void add(int object, int kind) {
        Behaviour behaviour =
                List.of(new Full(), new UpdateOnly(), new Early(), new Late()).get(kind);
        behaviours.add(behaviour);
        try {
            objects.get(object).addComponent(behaviour);
        } catch (IllegalStateException refusal) {
            behaviours.remove(behaviour);
            throw refusal;
        }
    }

    @Override
    public void setEnabled(int behaviour, boolean enabled) {
        behaviours.get(behaviour).setEnabled(enabled);
    }

    @Override
    public void setActive(int object, boolean active) {
        objects.get(object).setActive(active);
    }

    @Override
    public void setParent(int object, int parent) {
        objects.get(object)
                .transform()
                .setParent(parent == NO_PARENT ? null : objects.get(parent).transform());
    }

    @Override
    public void destroyObject(int object, boolean immediately) {
        if (immediately) {
            objects.get(object).destroyImmediate();
        } else {
            objects.get(object).destroy();
        }
    }

    @Override
    public void destroyBehaviour(int behaviour) {
        behaviours.get(behaviour).destroy();
    }

    @Override
    public void invoke(int behaviour, int ticks) {
        behaviours.get(behaviour).invoke(() -> program.hear(behaviour, "invoke"), ticks * TICK);
    }

    @Override
    public void startCoroutine(int behaviour) {
        if (behaviours.get(behaviour).isActiveAndEnabled()) {
            Body body = new Body();
            coroutines.add(null);
            coroutines.set(body.id, behaviours.get(behaviour).startCoroutine(body));
        }
    }

    @Override
    public void stopCoroutine(int coroutine) {
        if (coroutines.get(coroutine) != null) {
            coroutines.get(coroutine).stop();
        }
    }

    @Override
    public void stopAllCoroutines(int behaviour) {
        behaviours.get(behaviour).stopAllCoroutines();
    }

    @Override
    public int objects() {
        return objects.size();
    }

    @Override
    public int behaviours() {
        return behaviours.size();
    }

    @Override
    public int coroutines() {
        return coroutines.size();
    }
}
