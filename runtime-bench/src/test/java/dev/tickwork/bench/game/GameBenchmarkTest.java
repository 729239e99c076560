package dev.tickwork.bench.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GameBenchmarkTest {
    @Test
    void everyEnginePlaysTheSameGame() {
        List<Long> entries = new ArrayList<>();
        for (GameBenchmark.Engine engine : GameBenchmark.Engine.values()) {
            GameBenchmark benchmark = new GameBenchmark();
            benchmark.engine = engine;
            benchmark.animals = 1000;
            benchmark.populate();
            IntStream.range(0, 200).forEach(frame -> benchmark.frame());
            entries.add(benchmark.herd.entries);
        }
        // A timer and a coroutine may round a turn to neighbouring frames.
        assertThat(entries)
                .allSatisfy(count -> assertThat(count).isGreaterThan(300).isCloseTo(entries.get(0), within(10L)));
    }
}
