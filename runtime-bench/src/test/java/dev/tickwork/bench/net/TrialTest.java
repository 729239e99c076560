package dev.tickwork.bench.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TrialTest {
    @Test
    void everyServerDeliversToASmallCrowd() throws IOException {
        try (ServerProcess server = new ServerProcess()) {
            for (Contender contender : Contender.values()) {
                Trial.Result result = new Trial(contender, 6).run(server, Duration.ZERO, Duration.ofSeconds(1));
                assertThat(result.connected()).as(contender.label).isEqualTo(6);
                assertThat(result.latency().getTotalCount()).as(contender.label).isPositive();
                assertThat(result.server().bytes()).as(contender.label).isPositive();
            }
        }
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
