package dev.tickwork.net.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AllowanceTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void idlingSavesUpNoMoreThanTheCapacity() {
        Allowance allowance = new Allowance(10, 20, 0);
        for (int second = 1; second <= 60; second++) {
            allowance.fill(second * SECOND);
        }
        assertThat(allowance.spend(20)).isTrue();
        assertThat(allowance.spend(1)).isFalse();
    }

    @Test
    void skippedTimeEarnsNothing() {
        Allowance allowance = new Allowance(10, 20, 0);
        assertThat(allowance.spend(20)).isTrue();
        allowance.skipTo(60 * SECOND);
        allowance.fill(61 * SECOND);
        assertThat(allowance.spend(10)).isTrue();
        assertThat(allowance.spend(1)).isFalse();
    }

    @Test
    void whatPiledUpWhileTheWorldStoodStillMayComeOverSeveralTicks() {
        Allowance allowance = new Allowance(10, 20, 0);
        for (int tick = 0; tick < 10; tick++) {
            allowance.fill(60 * SECOND + tick);
            assertThat(allowance.spend(59)).isTrue();
        }
        assertThat(allowance.spend(59)).isFalse();
    }
}
