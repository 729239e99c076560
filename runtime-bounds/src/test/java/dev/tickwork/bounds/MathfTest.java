package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MathfTest {
    @Test
    void scalarsHaveUnitysValues() {
        assertThat(Mathf.repeat(-1, 5)).isEqualTo(4);
        assertThat(Mathf.deltaAngle(1080, 90)).isEqualTo(90);
        assertThat(Mathf.deltaAngle(0, -180)).isEqualTo(180);
        assertThat(Mathf.sign(0)).isEqualTo(1);
        assertThat(Mathf.pingPong(7, 5)).isEqualTo(3);
        assertThat(Mathf.lerpAngle(350, 10, 0.5f)).isEqualTo(360);
        assertThat(Mathf.moveTowardsAngle(350, 10, 5)).isEqualTo(355);
        assertThat(Mathf.inverseLerp(2, 6, 3)).isEqualTo(0.25f);
        assertThat(Mathf.smoothStep(0, 32, 0.25f)).isEqualTo(5);
        assertThat(List.of(
                        Mathf.roundToInt(2.5f), Mathf.floorToInt(-0.5f), Mathf.ceilToInt(0.5f), Mathf.clamp(9, 0, 3)))
                .containsExactly(2, -1, 1, 3);
    }

    @Test
    void repeatNeverReachesItsLength() {
        assertThat(Mathf.repeat(-1e-10f, 5)).isZero();
        assertThat(Mathf.repeat(3, 0)).isZero();
    }

    @Test
    void moveTowardsAndLerpLandExactly() {
        Vector3 target = new Vector3(0.1f, 1e4f, -0.3f);
        assertThat(Mathf.moveTowards(0.7f, 0.1f, 1)).isEqualTo(0.1f);
        assertThat(Mathf.lerp(1e8f, 0.1f, 2)).isEqualTo(0.1f);
        assertThat(Vector3.ONE.moveTowards(target, 2e4f)).isEqualTo(target);
        assertThat(Vector2.ONE.moveTowards(target.xy(), 2e4f)).isEqualTo(target.xy());
        assertThat(Vector3.ZERO.moveTowards(new Vector3(0, 8, 0), 2)).isEqualTo(new Vector3(0, 2, 0));
    }

    @Test
    void smoothDampTakesUnitysFirstStep() {
        Damper damper = new Damper();
        assertNear(Mathf.smoothDamp(0, 10, damper, 0.3f, 0.02f), 0.07957, 1e-5);
        assertNear(damper.velocity().x(), 7.7807, 1e-4);
        assertNear(Vector3.ZERO.smoothDamp(new Vector3(0, 0, 10), new Damper(), 0.3f, 0.02f), 0, 0, 0.07957);
        assertNear(Mathf.smoothDampAngle(355, 5, new Damper(), 0.3f, 0.02f), 355.07957, 1e-4);
    }

    @Test
    void smoothDampKeepsToItsSpeedNeverOvershootsAndRestsAtZeroDelta() {
        Damper damper = new Damper(2);
        float value = Mathf.smoothDamp(0, 10, damper, 0.3f, 0);
        assertThat(value).isZero();
        for (int frame = 0; frame < 500; frame++) {
            float next = Mathf.smoothDamp(value, 10, damper, 0.3f, 0.02f);
            assertThat(next).isBetween(value, Math.min(10, value + 0.041f));
            value = next;
        }
        assertNear(value, 10, 1e-4);
    }

    @Test
    void approximateEqualityIsRelativeAndInfinityEqualsOnlyItself() {
        assertThat(Mathf.approximately(1e6f, Math.nextUp(1e6f))).isTrue();
        assertThat(Mathf.approximately(1e-9f, 2e-9f)).isFalse();
        assertThat(Mathf.approximately(Float.POSITIVE_INFINITY, Float.MAX_VALUE))
                .isFalse();
    }

    @Test
    void trigonometryIsWithinAFloatOfStrictMath() {
        for (float radians = -50; radians < 50; radians += 0.0371f) {
            assertNear(Mathf.sin(radians), StrictMath.sin(radians), 6e-8);
            assertNear(Mathf.cos(radians), StrictMath.cos(radians), 6e-8);
            assertNear(Mathf.tan(radians) / StrictMath.tan(radians), 1, 2e-7);
        }
    }

    @Test
    void trigonometryGivesTheSameBitsEverywhere() {
        int hash = 0;
        for (int step = -5_000; step < 5_000; step++) {
            float angle = step * 0.37f;
            Vector3 angles = Quaternion.euler(angle, 2 * angle, -angle).eulerAngles();
            hash = 31 * hash + angles.hashCode() + Float.hashCode(Mathf.sin(angle) + Mathf.atan2(angle, 3));
        }
        assertThat(hash).isEqualTo(613338583);
    }
}
