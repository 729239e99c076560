package dev.tickwork.examples.arena.rules;

import static dev.tickwork.examples.arena.rules.Range.IDLE;
import static dev.tickwork.examples.arena.rules.Range.fly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwork.bounds.Vector3;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawnPoseTest {
    @AutoClose
    private final Range range = new Range();

    private final Interpolated pose = range.player.requireComponent(Interpolated.class);

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144})
    void shipAtASteadySpeedIsDrawnEquallyFarOnInEveryFrame(int framesPerSecond) {
        range.hold(fly(Vector3.RIGHT), 0.5);
        for (int frame = 0; frame < 20; frame++) {
            float before = pose.position().x();
            range.loop.step(1.0 / framesPerSecond);
            assertThat(pose.position().x() - before).isCloseTo(Player.SPEED / framesPerSecond, within(1e-4f));
        }
    }

    @Test
    void wreckIsDrawnStill() {
        range.hold(fly(Vector3.RIGHT), 0.5);
        range.player.hit(Player.FULL_HEALTH, Vector3.UP);
        for (int frame = 0; frame < 3; frame++) {
            range.loop.step(1 / 144.0);
            assertThat(pose.position()).isEqualTo(range.ship());
        }
    }

    @Test
    void cameraTrailsTheShipAndThenCatchesUp() {
        range.hold(fly(Vector3.RIGHT), 0.4);
        assertThat(eye().x()).isStrictlyBetween(0f, pose.position().x());
        range.hold(IDLE, 2);
        assertThat(eye().distance(range.ship())).isLessThan(0.01f);
    }

    private Vector3 eye() {
        return range.match.camera().transform().position();
    }
}
