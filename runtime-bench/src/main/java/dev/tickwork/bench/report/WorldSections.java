package dev.tickwork.bench.report;

import dev.tickwork.bench.report.Comparison.Column;
import dev.tickwork.bench.report.Comparison.Row;
import dev.tickwork.bench.world.WorldFootprint;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The tables about the store of a shared world. */
final class WorldSections {
    static final List<Section> ALL = List.of(
            new Comparison(
                    "world",
                    TimeUnit.MICROSECONDS,
                    3000,
                    List.of(
                            row("A tick", "tick", 100_000),
                            row("Every entity against every query", "everyEntityAgainstEveryQuery", 100_000),
                            row("A tick in which nothing moves", "tickAtRest", 100_000),
                            row("A tick of a tenth of the world", "tick", 10_000),
                            row("A tick of ten times the world", "tick", 1_000_000)),
                    List.of(Column.thisJdk(1))),
            new Program("world-heap", WorldFootprint.class, List.of()));

    private WorldSections() {}

    private static Row row(String label, String method, int entities) {
        return Row.of(label, "world.WorldBenchmark." + method, "entities=" + entities);
    }
}
