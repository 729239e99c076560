package dev.tickwork.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes that a piece of work allocates on this thread. */
public final class Allocation {
    private static final int ROUNDS = 20;

    private Allocation() {}

    /** The fewest bytes that {@code repeats} runs took in any round, since early rounds load classes and grow arrays. */
    public static long steadyBytes(int repeats, Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS && fewest > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int run = 0; run < repeats; run++) {
                work.run();
            }
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return fewest;
    }
}
