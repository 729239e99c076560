package dev.tickwork.bench.world;

import dev.tickwork.bench.endurance.Heap;
import dev.tickwork.world.reference.BruteForce;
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
import org.openjdk.jmh.infra.Blackhole;

/** One tick of a {@link Plain}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class WorldBenchmark {
    @Param({"100000", "1000000"})
    public int entities;

    private Plain plain;
    private BruteForce bruteForce;

    @Setup
    public void populate() {
        plain = new Plain(entities).planMoves();
        bruteForce = new BruteForce(plain.store);
        // A server that has run for a while has its world in the old generation.
        Heap.liveBytes();
    }

    /** Validates and stores the moves, settles authority and views, and makes every worker's batch. */
    @Benchmark
    public Object tick() {
        return plain.step();
    }

    @Benchmark
    public Object tickAtRest() {
        return plain.rest();
    }

    /** Only the matching: it takes no move, and makes no op. */
    @Benchmark
    public void everyEntityAgainstEveryQuery(Blackhole sink) {
        bruteForce.forEachMatch((watcher, entity) -> sink.consume(entity));
    }
}
