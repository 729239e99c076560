package dev.tickwork.bench.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContenderTest {
    @ParameterizedTest
    @EnumSource
    void everyEngineUpdatesEveryObjectOncePerFrame(Contender contender) {
        Contender.Game game = contender.populate(500, 16);
        float value = 0;
        for (int frame = 0; frame < 3; frame++) {
            game.frame().run();
            value = value * Species.DECAY + Contender.DELTA;
        }
        assertThat(game.sum().getAsDouble()).isCloseTo(500.0 * value, within(1e-6));
    }

    @Test
    void copiesAreDistinctClasses() {
        assertThat(Copies.of(TickworkSpecies.class, Object.class, 3).stream()
                        .map(Object::getClass)
                        .distinct())
                .hasSize(3);
    }
}
