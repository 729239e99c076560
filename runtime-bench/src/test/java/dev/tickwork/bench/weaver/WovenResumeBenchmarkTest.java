package dev.tickwork.bench.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WovenResumeBenchmarkTest {
    @ParameterizedTest
    @ValueSource(ints = {1, Scripts.KINDS})
    void everyStyleDoesTheSameWork(int kinds) {
        Set<Long> scores = new HashSet<>();
        for (WovenResumeBenchmark.Style style : WovenResumeBenchmark.Style.values()) {
            WovenResumeBenchmark benchmark = new WovenResumeBenchmark();
            benchmark.style = style;
            benchmark.kinds = kinds;
            benchmark.populate();
            IntStream.range(0, 10).forEach(frame -> benchmark.frame());
            scores.add(benchmark.frame());
        }
        assertThat(scores).singleElement().matches(score -> score > 0);
    }
}
