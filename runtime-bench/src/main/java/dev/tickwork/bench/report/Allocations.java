package dev.tickwork.bench.report;

import com.sun.management.ThreadMXBean;
import dev.tickwork.bench.frame.CoroutineBenchmark;
import dev.tickwork.bench.frame.DispatchBenchmark;
import dev.tickwork.bench.space.CollisionBenchmark;
import dev.tickwork.bench.weaver.WovenResumeBenchmark;
import dev.tickwork.bench.weaver.WovenStartBenchmark;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.stream.LongStream;

/**
 * Prints the bytes that an operation allocates once it is warm, in the median round, by the thread's own counter. JMH's
 * profiler would add a few bytes of its own to each.
 */
public final class Allocations {
    private static final long WARM_UP_NANOS = 1_000_000_000;
    private static final int ROUNDS = 5;
    private static final int TIMES = 200;

    private Allocations() {}

    public static void main(String[] args) {
        System.out.println("| Operation | Bytes allocated |\n|---|--:|");

        DispatchBenchmark behaviours = new DispatchBenchmark();
        behaviours.objects = 10_000;
        behaviours.classes = 16;
        behaviours.populate();
        print("A frame of 10,000 behaviours", behaviours::frame);

        WovenResumeBenchmark woven = new WovenResumeBenchmark();
        woven.kinds = 4;
        woven.populate();
        print("A frame of 10,000 woven coroutines", woven::frame);

        CoroutineBenchmark sleepers = new CoroutineBenchmark();
        sleepers.sleeping = true;
        sleepers.populate();
        print("A frame of 10,000 sleeping coroutines", sleepers::frame);

        CollisionBenchmark.Scaled scene = new CollisionBenchmark.Scaled();
        scene.spheres = 10_000;
        scene.populate();
        CollisionBenchmark collision = new CollisionBenchmark();
        print("A step of 10,000 moving spheres", () -> collision.step(scene));

        WovenStartBenchmark starts = new WovenStartBenchmark();
        print("Starting a woven coroutine", starts::woven);
        print("Starting a hand-written one", starts::handWritten);
    }

    private static void print(String label, Runnable operation) {
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            bytesOf(operation);
        }
        long[] rounds = LongStream.generate(() -> bytesOf(operation))
                .limit(ROUNDS)
                .sorted()
                .toArray();
        System.out.printf(Locale.ROOT, "| %s | %.1f |%n", label, (double) rounds[ROUNDS / 2] / TIMES);
    }

    private static long bytesOf(Runnable operation) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int time = 0; time < TIMES; time++) {
            operation.run();
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
