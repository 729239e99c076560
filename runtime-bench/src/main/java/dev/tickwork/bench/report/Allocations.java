package dev.tickwork.bench.report;

import static java.util.Objects.requireNonNull;

import dev.tickwork.bench.report.Comparison.Row;
import java.util.List;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** The bytes that each row allocates per operation, by JMH's GC profiler. */
record Allocations(String name, List<Row> rows) implements Section {
    private static final int WARM_UP_MILLIS = 1000;

    @Override
    public String measure(Bench bench) throws RunnerException {
        StringBuilder table = new StringBuilder("| Operation | Bytes allocated |\n|---|--:|\n");
        for (Row row : rows) {
            RunResult result = new Runner(Comparison.options(row, List.of(), WARM_UP_MILLIS)
                            .addProfiler(GCProfiler.class)
                            .build())
                    .runSingle();
            double bytes = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            table.append("| " + row.label() + " | " + Math.round(bytes) + " |\n");
        }
        return table.toString();
    }
}
