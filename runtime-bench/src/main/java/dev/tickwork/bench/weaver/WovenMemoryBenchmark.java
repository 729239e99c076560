package dev.tickwork.bench.weaver;

import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.coroutines.CoroutineScheduler;
import dev.tickwork.coroutines.Routine;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The heap that a million sleeping woven coroutines keep alive, their scheduler's queues included. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class WovenMemoryBenchmark {
    private static final int COROUTINES = 1_000_000;

    /** The result. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Heap {
        public double megabytes;
    }

    @Benchmark
    public CoroutineScheduler millionSleeping(Heap heap) {
        long before = liveBytes();
        CoroutineScheduler scheduler = new CoroutineScheduler();
        for (int made = 0; made < COROUTINES; made++) {
            scheduler.start(sleep(1 + made % 1000, 3));
        }
        heap.megabytes = (liveBytes() - before) / 1e6;
        return scheduler;
    }

    private static Routine sleep(double seconds, int times) {
        for (int round = 0; round < times; round++) {
            yieldReturn(waitForSeconds(seconds));
        }
        return done();
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
