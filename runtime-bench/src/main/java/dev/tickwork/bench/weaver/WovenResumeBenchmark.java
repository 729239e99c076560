package dev.tickwork.bench.weaver;

import com.badlogic.gdx.scenes.scene2d.Action;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.actions.Actions;
import dev.tickwork.coroutines.CoroutineScheduler;
import java.util.Random;
import java.util.concurrent.TimeUnit;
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
 * One frame of 10,000 scripts that all run every frame. With one kind of script the JIT can inline it into the
 * scheduler; with four in random order it cannot. Scene2D runs its stock actions, which is how a script is written
 * there, and also a hand-written action.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class WovenResumeBenchmark {
    private static final int SCRIPTS = 10_000;
    private static final float DELTA = 1 / 60f;

    /** How the scripts are written. */
    public enum Style {
        WOVEN,
        HAND_WRITTEN,
        SCENE2D_ACTIONS,
        SCENE2D_CUSTOM_ACTION
    }

    @Param
    public Style style = Style.WOVEN;

    @Param({"1", "" + Scripts.KINDS})
    public int kinds;

    private final Scripts scripts = new Scripts();
    private final CoroutineScheduler scheduler = new CoroutineScheduler();
    private final Group root = new Group();

    @Setup
    public void populate() {
        Random random = new Random(1);
        for (int made = 0; made < SCRIPTS; made++) {
            int kind = random.nextInt(kinds);
            switch (style) {
                case WOVEN -> scheduler.start(scripts.woven(kind));
                case HAND_WRITTEN -> scheduler.start(scripts.handWritten(kind));
                case SCENE2D_ACTIONS -> addActor(Actions.forever(Actions.run(scripts.runnable(kind))));
                case SCENE2D_CUSTOM_ACTION -> addActor(everyFrame(scripts.runnable(kind)));
            }
        }
        // A coroutine's first step runs as it starts.
        root.act(DELTA);
    }

    @Benchmark
    public long frame() {
        if (root.hasChildren()) {
            root.act(DELTA);
        } else {
            scheduler.step(DELTA);
        }
        return scripts.score;
    }

    private static Action everyFrame(Runnable script) {
        return new Action() {
            @Override
            public boolean act(float delta) {
                script.run();
                return false;
            }
        };
    }

    private void addActor(Action action) {
        Actor actor = new Actor();
        actor.addAction(action);
        root.addActor(actor);
    }
}
