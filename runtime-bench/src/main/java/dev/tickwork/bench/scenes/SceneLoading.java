package dev.tickwork.bench.scenes;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.tickwork.core.GameLoop;
import java.io.IOException;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Prints how fast a level of each format goes from its file to woken objects, at two sizes, beside snakeyaml-engine on
 * the same bytes: parsing them to its tree of nodes, and to events that are dropped. Its parser refuses Unity's tags, so
 * there only its scanner runs. Each figure is the median of rounds in which the sizes take turns.
 */
public final class SceneLoading {
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    private static final int FACTOR = 10;
    private static final int ROUNDS = 5;
    private static final double NANOS_PER_SECOND = 1e9;
    private static final Map<Level, Integer> SMALL = Map.of(Level.TICKWORK, 5_000, Level.UNITY, 2_000);

    /** What one object costs. */
    private record Cost(
            double loadNanos, double treeNanos, double streamNanos, double allocatedBytes, double keptBytes) {}

    private SceneLoading() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("tickwork-levels");
        try {
            System.out.println(
                    "| Format | Objects | Loaded a second | Parsed to a tree (load's time ÷ this) | Parsed and dropped (likewise)"
                            + " | Bytes allocated an object | Bytes kept an object | Ten times the objects: time, allocated, kept |");
            System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
            for (Level level : Level.values()) {
                compare(level, folder);
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static void compare(Level level, Path folder) throws IOException {
        int few = requireNonNull(SMALL.get(level));
        int many = few * FACTOR;
        Path smallFile = level.write(folder, few);
        Path largeFile = level.write(folder, many);
        List<Cost> smallCosts = new ArrayList<>();
        List<Cost> largeCosts = new ArrayList<>();
        measure(level, largeFile, many);
        for (int round = 0; round < ROUNDS; round++) {
            smallCosts.add(measure(level, smallFile, few));
            largeCosts.add(measure(level, largeFile, many));
        }
        Cost small = median(smallCosts);
        Cost large = median(largeCosts);
        print(level, few, small, "");
        print(
                level,
                many,
                large,
                String.format(
                        Locale.ROOT,
                        "**%.1f×**, %.1f×, %.1f×",
                        FACTOR * large.loadNanos / small.loadNanos,
                        FACTOR * large.allocatedBytes / small.allocatedBytes,
                        FACTOR * large.keptBytes / small.keptBytes));
    }

    private static Cost measure(Level level, Path file, double objects) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double treeNanos = level == Level.UNITY
                ? Double.NaN
                : timeParse(file, stream -> new Composer(SETTINGS, new ParserImpl(SETTINGS, stream)));
        double streamNanos = timeParse(
                file,
                stream -> level == Level.UNITY ? new ScannerImpl(SETTINGS, stream) : new ParserImpl(SETTINGS, stream));
        long heap = liveBytes();
        long start = System.nanoTime();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        try (GameLoop loop = GameLoop.create()) {
            loop.scenes().load(level.open(file));
            return new Cost(
                    (System.nanoTime() - start) / objects,
                    treeNanos / objects,
                    streamNanos / objects,
                    (threads.getCurrentThreadAllocatedBytes() - allocated) / objects,
                    (liveBytes() - heap) / objects);
        }
    }

    private static long timeParse(Path file, Function<StreamReader, Iterator<?>> parser) throws IOException {
        ManagementFactory.getMemoryMXBean().gc();
        long start = System.nanoTime();
        try (Reader reader = Files.newBufferedReader(file)) {
            parser.apply(new StreamReader(SETTINGS, reader)).forEachRemaining(part -> {});
        }
        return System.nanoTime() - start;
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static Cost median(List<Cost> costs) {
        return new Cost(
                median(costs, Cost::loadNanos),
                median(costs, Cost::treeNanos),
                median(costs, Cost::streamNanos),
                median(costs, Cost::allocatedBytes),
                median(costs, Cost::keptBytes));
    }

    private static double median(List<Cost> costs, ToDoubleFunction<Cost> part) {
        return costs.stream().mapToDouble(part).sorted().toArray()[costs.size() / 2];
    }

    private static String beside(double parseNanos, Cost cost) {
        return Double.isNaN(parseNanos)
                ? "refused"
                : String.format(
                        Locale.ROOT, "%,.0f (**%.2f×**)", NANOS_PER_SECOND / parseNanos, cost.loadNanos / parseNanos);
    }

    private static void print(Level level, int objects, Cost cost, String growth) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %s | %s | %,.0f | %,.0f | %s |%n",
                level == Level.UNITY ? "Unity's" : "Tickwork's",
                objects,
                NANOS_PER_SECOND / cost.loadNanos,
                beside(cost.treeNanos, cost),
                beside(cost.streamNanos, cost),
                cost.allocatedBytes,
                cost.keptBytes,
                growth);
    }
}
