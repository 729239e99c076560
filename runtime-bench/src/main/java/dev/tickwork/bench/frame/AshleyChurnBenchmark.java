package dev.tickwork.bench.frame;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.Family;
import java.util.Arrays;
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

/** {@link ChurnBenchmark#destroyAndCreate} in Ashley: an entity of one component, in one family. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class AshleyChurnBenchmark {
    @Param({"1000", "100000"})
    public int siblings;

    private final Engine engine = new Engine();
    private Entity[] entities;
    private int next;

    private static final class Ticker implements Component {}

    @Setup
    public void populate() {
        engine.getEntitiesFor(Family.all(Ticker.class).get());
        entities = new Entity[siblings];
        Arrays.setAll(entities, index -> spawn());
    }

    @Benchmark
    public void destroyAndCreate() {
        next = (next + ChurnBenchmark.STRIDE) % siblings;
        engine.removeEntity(entities[next]);
        entities[next] = spawn();
    }

    private Entity spawn() {
        Entity entity = new Entity().add(new Ticker());
        engine.addEntity(entity);
        return entity;
    }
}
