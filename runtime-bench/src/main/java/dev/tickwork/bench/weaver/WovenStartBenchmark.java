package dev.tickwork.bench.weaver;

import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.coroutines.Coroutine;
import dev.tickwork.coroutines.CoroutineScheduler;
import dev.tickwork.coroutines.Routine;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Starting a coroutine that has one argument and ends at once. Run it with {@code -prof gc} for the bytes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(2)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class WovenStartBenchmark {
    private final CoroutineScheduler scheduler = new CoroutineScheduler();

    /** A field, so that the JIT cannot know it. */
    int frames;

    @Benchmark
    public Coroutine woven() {
        return scheduler.start(countDown(frames));
    }

    @Benchmark
    public Coroutine handWritten() {
        return scheduler.start(new CountDown(frames));
    }

    private static Routine countDown(int from) {
        for (int left = from; left > 0; left--) {
            yieldReturn(null);
        }
        return done();
    }

    private static final class CountDown implements Iterator<@Nullable Object> {
        private int left;

        CountDown(int from) {
            left = from;
        }

        @Override
        public boolean hasNext() {
            return left > 0;
        }

        @Override
        public @Nullable Object next() {
            left--;
            return null;
        }
    }
}
