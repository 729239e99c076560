package dev.tickwork.bench.weaver;

import com.badlogic.gdx.scenes.scene2d.Action;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.actions.Actions;
import dev.tickwork.coroutines.CoroutineScheduler;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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
        /** Hand-written iterators in a list, with no scheduler: the least that any design could take. */
        NO_SCHEDULER,
        /** {@code forever(run(step))}. */
        SCENE2D_ACTIONS,
        /** {@code forever(sequence(run(step), run(step)))}, the shape of any script with more than one step. */
        SCENE2D_SEQUENCE,
        SCENE2D_CUSTOM_ACTION
    }

    @Param
    public Style style = Style.WOVEN;

    @Param({"1", "" + Scripts.KINDS})
    public int kinds;

    private final Scripts scripts = new Scripts();
    private final CoroutineScheduler scheduler = new CoroutineScheduler();
    private final Group root = new Group();
    private final List<Iterator<?>> unscheduled = new ArrayList<>();

    @Setup
    public void populate() {
        Random random = new Random(1);
        for (int made = 0; made < SCRIPTS; made++) {
            int kind = random.nextInt(kinds);
            switch (style) {
                case WOVEN -> scheduler.start(scripts.woven(kind));
                case HAND_WRITTEN -> scheduler.start(scripts.handWritten(kind));
                case SCENE2D_ACTIONS -> addActor(Actions.forever(Actions.run(scripts.runnable(kind))));
                case SCENE2D_SEQUENCE -> {
                    Runnable step = scripts.runnable(kind);
                    addActor(Actions.forever(Actions.sequence(Actions.run(step), Actions.run(step))));
                }
                case NO_SCHEDULER -> unscheduled.add(scripts.handWritten(kind));
                case SCENE2D_CUSTOM_ACTION -> addActor(everyFrame(scripts.runnable(kind)));
            }
        }
        // A coroutine's first step runs as it starts.
        if (style != Style.WOVEN && style != Style.HAND_WRITTEN) {
            frame();
        }
    }

    @Benchmark
    public long frame() {
        switch (style) {
            case WOVEN, HAND_WRITTEN -> scheduler.step(DELTA);
            case NO_SCHEDULER -> {
                for (Iterator<?> script : unscheduled) {
                    script.next();
                }
            }
            default -> root.act(DELTA);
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
