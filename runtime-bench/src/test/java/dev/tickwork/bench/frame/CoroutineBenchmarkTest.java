package dev.tickwork.bench.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoroutineBenchmarkTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyEngineCountsAlike(boolean sleeping) {
        List<Long> counts = new ArrayList<>();
        for (CoroutineBenchmark.Engine engine : CoroutineBenchmark.Engine.values()) {
            CoroutineBenchmark benchmark = new CoroutineBenchmark();
            benchmark.engine = engine;
            benchmark.sleeping = sleeping;
            benchmark.populate();
            IntStream.range(0, 200).forEach(frame -> benchmark.frame());
            counts.add(benchmark.count());
        }
        // Tickwork's first frame is at time 0, so its sleepers are one frame behind.
        assertThat(counts).allSatisfy(count -> assertThat(count).isPositive().isCloseTo(counts.get(0), within(50L)));
    }
}
