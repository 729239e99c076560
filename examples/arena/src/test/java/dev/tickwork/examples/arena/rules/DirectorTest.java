package dev.tickwork.examples.arena.rules;

import static dev.tickwork.examples.arena.rules.Range.FIRE;
import static dev.tickwork.examples.arena.rules.Range.IDLE;
import static dev.tickwork.examples.arena.rules.Range.STEP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Phase;
import dev.tickwork.examples.arena.rules.Director.Screen;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DirectorTest {
    @AutoClose
    private final GameLoop loop = newLoop(1);

    @Test
    void titleScreenPlaysItselfAndCannotBePaused() {
        Director director = Director.install(loop, ship -> IDLE);
        loop.step(STEP);
        director.setPaused(true);
        loop.stepUntil(() -> director.match().score().points() > 0, 500);
        assertThat(director.screen()).isEqualTo(Screen.TITLE);
    }

    @Test
    void lostMatchSlowsDownKeepsTheBestScoreAndLeavesNothingToTheNext() {
        Director director = begin(loop, ship -> FIRE);
        List<String> atFirst = names();

        loop.stepUntil(() -> director.screen() == Screen.DYING, 5000);
        assertThat(loop.time().timeScale()).isEqualTo(0.2);
        director.confirm();
        assertThat(loop.stepUntil(() -> director.screen() == Screen.GAME_OVER, 100))
                .isEqualTo(75);
        run(50);
        assertThat(director.screen()).as("Enter pressed too early").isEqualTo(Screen.GAME_OVER);
        assertThat(loop.time().timeScale()).isEqualTo(1);
        assertThat(director.best())
                .isPositive()
                .isEqualTo(director.match().score().points());

        director.confirm();
        loop.stepUntil(() -> director.screen() == Screen.PLAYING, 5);
        assertThat(names()).isEqualTo(atFirst);
        assertThat(director.match().score().points()).isZero();
        assertThat(director.match().player().health()).isEqualTo(Player.FULL_HEALTH);
    }

    @Test
    void noMoreEnemiesComeOnceTheShipIsLost() {
        Director director = begin(loop, ship -> IDLE);
        loop.stepUntil(() -> loop.findObjectOfType(Enemy.class) != null, 200);
        director.match().player().hit(Player.FULL_HEALTH, Vector3.UP);
        run(500);
        assertThat(loop.findObjectsOfType(Enemy.class)).hasSize(1);
    }

    @Test
    void pauseFreezesEverythingAndChangesNothingAfterwards() {
        Director director = begin(loop, new Autopilot());
        run(300);
        List<String> frozen = state(loop);
        director.setPaused(true);
        run(200);
        assertThat(state(loop)).isEqualTo(frozen);
        director.setPaused(false);
        run(300);

        try (GameLoop unbroken = newLoop(1)) {
            begin(unbroken, new Autopilot());
            for (int frame = 0; frame < 600; frame++) {
                unbroken.step(STEP);
            }
            assertThat(state(loop)).isNotEqualTo(frozen).isEqualTo(state(unbroken));
        }
    }

    @Test
    void everyWaveCanBeWonAndNothingEverLeavesTheArena() {
        Director director = begin(loop, new Autopilot());
        loop.on(Phase.END_OF_FRAME, () -> {
            // So that the result does not hang on the autopilot's luck.
            director.match().player().repair();
            for (Mover mover : loop.findObjectsOfType(Mover.class)) {
                Vector3 position = mover.transform().position();
                assertThat(position).isEqualTo(Level.inside(position, 0));
            }
        });
        loop.stepUntil(() -> director.match().waves().number() == 6, 30_000);
        assertThat(director.match().score().points()).isGreaterThan(5000);
    }

    private static GameLoop newLoop(long seed) {
        return GameLoop.builder().seed(seed).errorPolicy(ErrorPolicy.THROW).build();
    }

    private static Director begin(GameLoop loop, Pilot pilot) {
        Director director = Director.install(loop, pilot);
        director.confirm();
        loop.stepUntil(() -> director.screen() == Screen.PLAYING, 10);
        return director;
    }

    private static List<String> state(GameLoop loop) {
        return loop.findObjectsOfType(Sprite.class).stream()
                .map(sprite -> sprite.look() + " " + sprite.pose().position() + " " + sprite.charge())
                .toList();
    }

    private List<String> names() {
        return loop.rootObjects().stream()
                .map(GameObject::name)
                .filter(name -> !name.equals("BULLET"))
                .toList();
    }

    private void run(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            loop.step(STEP);
        }
    }
}
