package dev.tickwork.bench.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrialTest {
    @ParameterizedTest
    @EnumSource
    void everyServerDeliversToASmallCrowd(Contender contender) throws Exception {
        Trial.Result result = new Trial(contender, 6).run(Duration.ZERO, Duration.ofMillis(1500));
        assertThat(result.connected()).isEqualTo(6);
        assertThat(result.latency().getTotalCount()).isPositive();
        assertThat(result.server().bytes()).isPositive();
    }

    @Test
    void walkersKeepAboutFiftyOthersInView() {
        Crowd crowd = new Crowd(500);
        int seen = 0;
        for (int one = 0; one < crowd.size; one++) {
            for (int other = 0; other < crowd.size; other++) {
                double distance =
                        Math.hypot(crowd.x(one, 100) - crowd.x(other, 100), crowd.z(one, 100) - crowd.z(other, 100));
                seen += one != other && distance <= crowd.range ? 1 : 0;
            }
        }
        assertThat(seen / 500.0).isBetween(48.0, 52.0);
    }
}
