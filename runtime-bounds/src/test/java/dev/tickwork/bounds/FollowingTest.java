package dev.tickwork.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An entry of an index that follows a watch. */
class FollowingTest {
    private final MoveTracker<String> tracker = new MoveTracker<>();
    private final SpatialIndex<String> index = new SpatialIndex<>();
    private final Pose pose = new Pose();
    private final Shape ball = new Shape().setSphereOn(pose, Vector3.ZERO, 1);
    private final MoveTracker<String>.Watch watch = tracker.watch(pose, "ball");
    private final SpatialIndex.Entry entry = index.add("ball", ball, 1);

    @BeforeEach
    void moveOnceSoThatTheBoxIsPadded() {
        pose.setPosition(0.125f, 0, 0);
        assertThat(placeIfReported()).isTrue();
    }

    @Test
    void shiftInsideThePaddedBoxIsNotReportedYetSearchesSeeIt() {
        pose.setPosition(0.25f, 0, 0);
        assertThat(placeIfReported()).isFalse();
        Probe probe = new Probe().setRay(new Ray(new Vector3(-5, 0, 0), Vector3.RIGHT), 10);
        assertThat(index.nearest(probe, 1)).isEqualTo("ball");
        assertThat(probe.distance()).isEqualTo(4.25f);
    }

    @Test
    void turningScalingAndLeavingTheBoxAreReported() {
        pose.rotate(0, 1, 0);
        assertThat(placeIfReported()).isTrue();
        pose.setLocalScale(1.01f, 1, 1);
        assertThat(placeIfReported()).isTrue();
        pose.setPosition(0, 0, 5);
        assertThat(placeIfReported()).isTrue();
    }

    @Test
    void passThroughATriggerIsReportedSeldomButAtBothEnds() {
        SpatialIndex.Entry zone = index.add("zone", new Shape().setSphere(new Vector3(8, 0, 0), 3), 1);
        boolean inside = false;
        int reports = 0;
        for (int step = 9; step <= 1_000; step++) {
            float x = step / 64f;
            pose.setPosition(x, 0, 0);
            if (placeIfReported()) {
                reports++;
                inside = entry.overlaps(zone);
            }
            assertThat(inside).as("at %s", x).isEqualTo(x >= 4 && x <= 12);
        }
        assertThat(reports).isLessThan(100);
    }

    @Test
    void watchOfARemovedEntryReportsEveryMoveAgain() {
        entry.remove();
        pose.setPosition(0.25f, 0, 0);
        assertThat(tracker.poll()).isEqualTo("ball");
    }

    @Test
    void secondEntryCannotFollowTheSameWatch() {
        SpatialIndex.Entry second = index.add("second", new Shape(), 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> second.follow(watch))
                .withMessageContaining("followed by another entry");
    }

    private boolean placeIfReported() {
        if (tracker.poll() == null) {
            return false;
        }
        ball.setSphereOn(pose, Vector3.ZERO, 1);
        entry.update();
        entry.follow(watch);
        return true;
    }
}
