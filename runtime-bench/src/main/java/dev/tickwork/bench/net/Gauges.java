package dev.tickwork.bench.net;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.LongAdder;
import org.HdrHistogram.Recorder;

/** What a server process counts, and tells the load test whenever a line comes on standard input. */
final class Gauges {
    final LongAdder bytes = new LongAdder();
    final Recorder tickNanos = new Recorder(3);

    /** Prints the port, then answers until the input ends. */
    void serve(int port) throws IOException {
        System.out.println(port);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        long lastCpu = 0;
        while (in.readLine() != null) {
            long cpu = ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toNanos();
            System.out.println((cpu - lastCpu) + " " + bytes.sumThenReset() + " "
                    + tickNanos.getIntervalHistogram().getValueAtPercentile(99));
            lastCpu = cpu;
        }
    }

    /** One such answer: all since the one before. A server without ticks gives 0 for them. */
    record Reading(long cpuNanos, long bytes, long tickNanos99) {
        static Reading parse(String line) {
            String[] parts = line.split(" ", -1);
            return new Reading(Long.parseLong(parts[0]), Long.parseLong(parts[1]), Long.parseLong(parts[2]));
        }
    }
}
