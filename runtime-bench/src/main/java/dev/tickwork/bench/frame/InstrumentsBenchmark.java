package dev.tickwork.bench.frame;

import dev.tickwork.core.GameLoop;
import dev.tickwork.core.TraceEvent;
import java.util.concurrent.TimeUnit;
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

/** What the instruments cost. A frame with one object is the most that they, and all other overhead, can cost when off. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class InstrumentsBenchmark {
    /** What is on, and for how many objects. */
    public enum Case {
        OFF_ONE_OBJECT,
        OFF,
        PROFILE,
        TRACE
    }

    @Param
    public Case instruments = Case.OFF;

    private Runnable frame;
    private @Nullable TraceEvent latest;

    @Setup
    public void populate() {
        GameLoop loop = GameLoop.create();
        frame = Contender.tickwork(loop, instruments == Case.OFF_ONE_OBJECT ? 1 : 10_000, 16)
                .frame();
        if (instruments == Case.PROFILE) {
            loop.startProfile();
        } else if (instruments == Case.TRACE) {
            loop.trace(event -> latest = event);
        }
    }

    @Benchmark
    public @Nullable TraceEvent frame() {
        frame.run();
        return latest;
    }
}
