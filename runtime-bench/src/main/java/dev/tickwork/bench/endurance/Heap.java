package dev.tickwork.bench.endurance;

import java.lang.management.ManagementFactory;

/** Reads the size of what is alive. */
public final class Heap {
    private Heap() {}

    public static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
