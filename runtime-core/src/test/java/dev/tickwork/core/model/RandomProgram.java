package dev.tickwork.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Changes the world at random from inside every callback. Two engines that agree hear the very same program. */
final class RandomProgram {
    private static final int FRAMES = 25;
    private static final int MAXIMUM_DEPTH = 5;
    private static final int ACTIONS_PER_FRAME = 40;

    /** Targets are picked among the newest, which are the likeliest to be alive. */
    private static final int RECENT = 12;

    private final List<String> trace = new ArrayList<>();
    private final Random random;
    private final Engine engine;
    private int depth;
    private int budget;

    RandomProgram(long seed, Function<RandomProgram, Engine> engine) {
        this.random = new Random(seed);
        this.engine = engine.apply(this);
    }

    List<String> run() {
        for (int frame = 0; frame < FRAMES; frame++) {
            budget = ACTIONS_PER_FRAME;
            engine.create(Engine.NO_PARENT);
            engine.add(engine.objects() - 1, random.nextInt(Engine.ORDERS.size()));
            act();
            trace.add("frame");
            engine.step(random.nextInt(5));
        }
        return trace;
    }

    void hear(int subject, String callback) {
        trace.add(subject + " " + callback);
        depth++;
        while (depth <= MAXIMUM_DEPTH && budget > 0 && random.nextInt(5) < 2) {
            budget--;
            act();
        }
        depth--;
    }

    /** Runs a coroutine's body up to its next yield. */
    int resume(int coroutine) {
        hear(coroutine, "resume");
        return random.nextInt(Engine.FINISH, 6);
    }

    private void act() {
        int object = pick(engine.objects());
        int behaviour = pick(engine.behaviours());
        try {
            switch (random.nextInt(20)) {
                case 0, 1 -> engine.create(object);
                case 2, 3, 4 -> engine.add(object, random.nextInt(Engine.ORDERS.size()));
                case 5, 6, 7 -> engine.setEnabled(behaviour, random.nextInt(3) > 0);
                case 8, 9, 10 -> engine.setActive(object, random.nextInt(3) > 0);
                case 11, 12 ->
                    engine.setParent(object, random.nextInt(4) == 0 ? Engine.NO_PARENT : pick(engine.objects()));
                case 13 -> destroy(object, behaviour);
                case 14 -> engine.invoke(behaviour, random.nextInt(4));
                case 15 -> engine.stopAllCoroutines(behaviour);
                case 16 -> {
                    if (engine.coroutines() > 0) {
                        engine.stopCoroutine(pick(engine.coroutines()));
                    }
                }
                default -> engine.startCoroutine(behaviour);
            }
        } catch (IllegalArgumentException | IllegalStateException refusal) {
            trace.add("refused");
        }
    }

    private void destroy(int object, int behaviour) {
        if (random.nextBoolean()) {
            engine.destroyBehaviour(behaviour);
        } else {
            engine.destroyObject(object, random.nextInt(3) == 0);
        }
    }

    private int pick(int count) {
        return count - 1 - random.nextInt(Math.min(count, RECENT));
    }
}
