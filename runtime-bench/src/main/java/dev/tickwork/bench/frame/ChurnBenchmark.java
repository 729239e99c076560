package dev.tickwork.bench.frame;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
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

/** The cost of one change among few and among many siblings, which should be the same but for cache misses. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class ChurnBenchmark {
    /** Shares no factor with the counts, so that the walk visits every sibling. */
    static final int STRIDE = 7;

    @Param({"1000", "100000"})
    public int siblings;

    private final GameObject parent = GameLoop.create().createObject("Parent");
    private Ticker[] tickers;
    private int next;

    private static final class Ticker extends Behaviour {
        @Override
        protected void update() {}
    }

    @Setup
    public void populate() {
        tickers = new Ticker[siblings];
        Arrays.setAll(tickers, index -> spawn());
    }

    @Benchmark
    public void destroyAndCreate() {
        advance().gameObject().destroyImmediate();
        tickers[next] = spawn();
    }

    @Benchmark
    public void disableAndEnable() {
        Ticker ticker = advance();
        ticker.setEnabled(false);
        ticker.setEnabled(true);
    }

    private Ticker advance() {
        next = (next + STRIDE) % siblings;
        return tickers[next];
    }

    private Ticker spawn() {
        return parent.createChild("Child").addComponent(new Ticker());
    }
}
