package dev.tickwork.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SeededRandomTest {
    @Test
    void loopsWithOneSeedDrawTheSplitMixSequence() {
        SeededRandom random = GameLoop.builder().seed(42).build().random();
        SplittableRandom reference = new SplittableRandom(42);
        for (int draw = 0; draw < 100; draw++) {
            assertThat(random.nextLong()).isEqualTo(reference.nextLong());
        }
    }
}
