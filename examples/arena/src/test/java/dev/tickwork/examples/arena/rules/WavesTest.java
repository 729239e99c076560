package dev.tickwork.examples.arena.rules;

import static dev.tickwork.examples.arena.rules.Range.IDLE;
import static dev.tickwork.examples.arena.rules.Range.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Phase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WavesTest {
    @Test
    void wavesComeInOrderAndRoundAgainWithNoEnemyArrivingNearTheShip() {
        try (Range range = new Range()) {
            Waves waves = range.match.waves();
            waves.gameObject().setActive(true);
            range.placeShip(at(18, 10));
            List<String> titles = new ArrayList<>();
            List<Vector3> arrivals = new ArrayList<>();
            range.loop.on(Phase.LATE_UPDATE, () -> {
                if (waves.number() > titles.size()) {
                    titles.add(waves.title());
                }
                for (Enemy enemy : range.loop.findObjectsOfType(Enemy.class)) {
                    arrivals.add(enemy.transform().position());
                    enemy.gameObject().destroy();
                }
            });
            range.loop.stepUntil(() -> titles.size() == 6, 5000);

            assertThat(titles)
                    .containsExactly(
                            "FIRST CONTACT", "MIND THE LINES", "CROSSFIRE", "DIVISION", "THE WARDEN", "FIRST CONTACT");
            assertThat(arrivals).isNotEmpty().allSatisfy(spot -> {
                assertThat(spot.distance(range.ship())).isGreaterThan(Waves.SAFE_DISTANCE - 0.1f);
                assertThat(spot).isEqualTo(Level.inside(spot, 1));
            });
        }
    }

    @Test
    void waveWaitsForItsLastEnemy() {
        try (Range range = new Range()) {
            range.match.waves().gameObject().setActive(true);
            range.hold(IDLE, 20);
            assertThat(range.match.waves().number()).isEqualTo(1);

            range.loop.findObjectsOfType(Enemy.class).forEach(enemy -> enemy.hit(99, Vector3.UP));
            range.hold(IDLE, 0.1);
            assertThat(range.match.waves().number()).isEqualTo(2);
        }
    }
}
