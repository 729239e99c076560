package dev.tickwork.bench.frame;

import static dev.tickwork.coroutines.Yield.waitForSeconds;

import com.badlogic.gdx.scenes.scene2d.Action;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.actions.Actions;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One frame of 10,000 objects that each repeat "wait, then count". The wait is one frame, or from 1 to 10 s. Scene2D is
 * measured both with its stock actions, which is how a script is written there, and with a hand-written action.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class CoroutineBenchmark {
    static final int OBJECTS = 10_000;

    /** Who runs the scripts. */
    public enum Engine {
        TICKWORK,
        SCENE2D_ACTIONS,
        SCENE2D_CUSTOM_ACTION
    }

    @Param
    public Engine engine = Engine.TICKWORK;

    @Param({"false", "true"})
    public boolean sleeping;

    private final List<IntSupplier> counters = new ArrayList<>();
    private final GameLoop loop = GameLoop.create();
    private final Group root = new Group();

    private static final class Owner extends Behaviour {}

    private static final class Script implements Iterator<Object>, IntSupplier {
        private final @Nullable Object wait;

        /** Starting it counts once, before any frame. */
        private int count = -1;

        Script(@Nullable Object wait) {
            this.wait = wait;
        }

        @Override
        public boolean hasNext() {
            return true;
        }

        @Override
        public @Nullable Object next() {
            count++;
            return wait;
        }

        @Override
        public int getAsInt() {
            return count;
        }
    }

    private static final class Tick implements Runnable, IntSupplier {
        private int count;

        @Override
        public void run() {
            count++;
        }

        @Override
        public int getAsInt() {
            return count;
        }
    }

    private static final class CustomAction extends Action implements IntSupplier {
        private final float seconds;
        private float waited;
        private int count;

        CustomAction(float seconds) {
            this.seconds = seconds;
        }

        @Override
        public boolean act(float delta) {
            waited += delta;
            if (waited >= seconds) {
                waited = 0;
                count++;
            }
            return false;
        }

        @Override
        public int getAsInt() {
            return count;
        }
    }

    @Setup
    public void populate() {
        Random random = new Random(1);
        for (int made = 0; made < OBJECTS; made++) {
            float seconds = sleeping ? random.nextFloat(1, 10) : 0;
            switch (engine) {
                case TICKWORK ->
                    loop.createObject("Owner")
                            .addComponent(new Owner())
                            .startCoroutine(counted(new Script(sleeping ? waitForSeconds(seconds) : null)));
                case SCENE2D_ACTIONS -> {
                    Action tick = Actions.run(counted(new Tick()));
                    addActor(Actions.forever(sleeping ? Actions.delay(seconds, tick) : tick));
                }
                case SCENE2D_CUSTOM_ACTION -> addActor(counted(new CustomAction(seconds)));
            }
        }
    }

    @Benchmark
    public void frame() {
        if (engine == Engine.TICKWORK) {
            loop.step(Contender.DELTA);
        } else {
            root.act(Contender.DELTA);
        }
    }

    long count() {
        return counters.stream().mapToLong(IntSupplier::getAsInt).sum();
    }

    private <T extends IntSupplier> T counted(T counter) {
        counters.add(counter);
        return counter;
    }

    private void addActor(Action action) {
        Actor actor = new Actor();
        actor.addAction(action);
        root.addActor(actor);
    }
}
