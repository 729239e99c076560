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
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Prints how fast a level of each format goes from its file to woken objects, at two sizes, beside snakeyaml-engine's
 * parser, whose events are dropped. That parser refuses Unity's tags, so there only its scanner runs.
 * Each figure is the median of rounds in which the sizes take turns.
 */
public final class SceneLoading {
    private static final int FACTOR = 10;
    private static final int ROUNDS = 5;
    private static final double NANOS_PER_SECOND = 1e9;
    private static final Map<Level, Integer> SMALL = Map.of(Level.TICKWORK, 5_000, Level.UNITY, 2_000);

    /** What one object costs. */
    private record Cost(double loadNanos, double parseNanos, double allocatedBytes, double keptBytes) {}

    private SceneLoading() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("tickwork-levels");
        try {
            System.out.println(
                    "| Format | Objects | Loaded a second | Bare parse, a second | Time ÷ bare parse"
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
        long heap = liveBytes();
        long start = System.nanoTime();
        parse(level, file);
        long parsed = System.nanoTime();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        try (GameLoop loop = GameLoop.create()) {
            loop.scenes().load(level.open(file));
            return new Cost(
                    (System.nanoTime() - parsed) / objects,
                    (parsed - start) / objects,
                    (threads.getCurrentThreadAllocatedBytes() - allocated) / objects,
                    (liveBytes() - heap) / objects);
        }
    }

    private static void parse(Level level, Path file) throws IOException {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        try (Reader reader = Files.newBufferedReader(file)) {
            StreamReader stream = new StreamReader(settings, reader);
            Iterator<?> parts =
                    level == Level.UNITY ? new ScannerImpl(settings, stream) : new ParserImpl(settings, stream);
            while (parts.hasNext()) {
                parts.next();
            }
        }
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static Cost median(List<Cost> costs) {
        return new Cost(
                median(costs, Cost::loadNanos),
                median(costs, Cost::parseNanos),
                median(costs, Cost::allocatedBytes),
                median(costs, Cost::keptBytes));
    }

    private static double median(List<Cost> costs, ToDoubleFunction<Cost> part) {
        return costs.stream().mapToDouble(part).sorted().toArray()[costs.size() / 2];
    }

    private static void print(Level level, int objects, Cost cost, String growth) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %,.0f | **%.2f×** | %,.0f | %,.0f | %s |%n",
                level == Level.UNITY ? "Unity's" : "Tickwork's",
                objects,
                NANOS_PER_SECOND / cost.loadNanos,
                NANOS_PER_SECOND / cost.parseNanos,
                cost.loadNanos / cost.parseNanos,
                cost.allocatedBytes,
                cost.keptBytes,
                growth);
    }
}
