package dev.tickwork.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/**
 * A table of JMH results in which every cell is compared with the top of its column. The rows take turns, one fork
 * each, so that a machine whose speed wanders does so for all of them.
 *
 * @param unit of the cells; a smaller figure is better
 * @param warmUpMillis how long each fork runs before it is measured
 */
record Comparison(String name, TimeUnit unit, int warmUpMillis, List<Row> rows, List<Column> columns)
        implements Section {
    private static final int ITERATIONS = 4;
    private static final int ITERATION_MILLIS = 300;

    /** A benchmark method, as {@code package.Class.method} under {@code dev.tickwork.bench}, and its {@code name=value} parameters. */
    record Row(String label, String benchmark, List<String> parameters) {
        static Row of(String label, String benchmark, String... parameters) {
            return new Row(label, benchmark, List.of(parameters));
        }
    }

    /** Further parameters for every row. */
    record Column(String label, int forks, boolean onSecondJdk, List<String> parameters) {
        static Column of(String label, int forks, String... parameters) {
            return new Column(label, forks, false, List.of(parameters));
        }

        static Column thisJdk(int forks) {
            return of("JDK " + Runtime.version().feature(), forks);
        }

        static Column secondJdk(int forks) {
            return new Column("Second JDK", forks, true, List.of());
        }
    }

    @Override
    public String measure(Bench bench) throws RunnerException, IOException {
        Table table =
                new Table(Table.symbolOf(unit), rows.stream().map(Row::label).toList());
        for (Column column : columns) {
            if (column.onSecondJdk && bench.secondJava().isEmpty()) {
                continue;
            }
            List<ListStatistics> scores =
                    rows.stream().map(row -> new ListStatistics()).toList();
            String label = column.label;
            for (int fork = 0; fork < column.forks; fork++) {
                for (int row = 0; row < rows.size(); row++) {
                    RunResult result = run(rows.get(row), column, bench);
                    ListStatistics sum = scores.get(row);
                    result.getAggregatedResult()
                            .getIterationResults()
                            .forEach(
                                    each -> sum.addValue(each.getPrimaryResult().getScore()));
                    label = column.onSecondJdk
                            ? "JDK "
                                    + Runtime.Version.parse(result.getParams().getJdkVersion())
                                            .feature()
                            : label;
                }
            }
            table.add(label, scores);
        }
        if (Suite.CHARTED.contains(name)) {
            Files.writeString(bench.images().resolve(name + ".svg"), Chart.of(table));
        }
        return table.markdown();
    }

    private static ChainedOptionsBuilder options(Row row, List<String> parameters, int warmUpMillis) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote("dev.tickwork.bench." + row.benchmark) + "$")
                .mode(Mode.AverageTime)
                .forks(1)
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(warmUpMillis / 2))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(ITERATION_MILLIS))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        Stream.concat(row.parameters.stream(), parameters.stream())
                .map(parameter -> parameter.split("=", 2))
                .forEach(pair -> options.param(pair[0], pair[1]));
        return options;
    }

    private RunResult run(Row row, Column column, Bench bench) throws RunnerException {
        ChainedOptionsBuilder options =
                options(row, column.parameters, warmUpMillis).timeUnit(unit);
        if (column.onSecondJdk) {
            options.jvm(bench.secondJava().orElseThrow().toString());
        }
        return new Runner(options.build()).runSingle();
    }
}
