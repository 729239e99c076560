package dev.tickwork.bench.net;

import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.Recorder;

/** What a server counts while it runs. */
final class Gauges {
    final LongAdder bytes = new LongAdder();
    final Recorder tickNanos = new Recorder(3);

    private long lastCpuNanos;

    /** All since the reading before. A server without ticks gives 0 for them. */
    record Reading(long cpuNanos, long bytes, long tickNanos50, long tickNanos99) {
        static Reading parse(String line) {
            long[] parts =
                    Stream.of(line.split(" ", -1)).mapToLong(Long::parseLong).toArray();
            return new Reading(parts[0], parts[1], parts[2], parts[3]);
        }

        String toLine() {
            return cpuNanos + " " + bytes + " " + tickNanos50 + " " + tickNanos99;
        }
    }

    Reading read() {
        long before = lastCpuNanos;
        lastCpuNanos =
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
        Histogram ticks = tickNanos.getIntervalHistogram();
        return new Reading(
                lastCpuNanos - before,
                bytes.sumThenReset(),
                ticks.getValueAtPercentile(50),
                ticks.getValueAtPercentile(99));
    }
}
