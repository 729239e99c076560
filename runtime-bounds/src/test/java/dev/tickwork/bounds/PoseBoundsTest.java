package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PoseBoundsTest {
    private final Pose pose = new Pose();

    @Test
    void worldBoundsGrowAndShrinkAsTheNodeTurns() {
        pose.setLocalBounds(new Bounds(Vector3.ZERO, Vector3.ONE));
        pose.rotate(0, 45, 0);
        assertNear(pose.worldBounds().size(), 1.414, 1, 1.414);
        pose.setLocalBounds(new Bounds(Vector3.ZERO, new Vector3(1, 1, 5)));
        assertNear(pose.worldBounds().size(), 4.243, 1, 4.243);
        pose.setEulerAngles(new Vector3(0, 90, 0));
        assertThat(pose.worldBounds().size()).isEqualTo(new Vector3(5, 1, 1));
    }

    @Test
    void localAndOrientedBoundsNeverChangeSizeWithRotation() {
        Pose hand = new Pose();
        hand.setLocalPosition(3, 0, 0);
        hand.setLocalBounds(new Bounds(Vector3.ZERO, Vector3.ONE));
        hand.setParent(pose, false);
        pose.setLocalBounds(new Bounds(Vector3.ZERO, Vector3.ONE));
        pose.setLocalScale(-2, 1, 1);
        Dice dice = new Dice(1);
        for (int turn = 0; turn < 50; turn++) {
            pose.setRotation(dice.rotation());
            assertThat(pose.subtreeLocalBounds()).isEqualTo(new Bounds(new Vector3(1.5f, 0, 0), new Vector3(4, 1, 1)));
            assertThat(pose.orientedBounds().size()).isEqualTo(new Vector3(2, 1, 1));
            assertThat(pose.subtreeOrientedBounds().size()).isEqualTo(new Vector3(8, 1, 1));
            assertThat(pose.subtreeWorldBounds()).isEqualTo(pose.worldBounds().encapsulate(hand.worldBounds()));
        }
    }

    @Test
    void containmentRespectsAnOffCentrePivot() {
        pose.setLocalBounds(new Bounds(new Vector3(1, 0, 0), new Vector3(2, 2, 0.2f)));
        pose.setPositionAndRotation(new Vector3(10, 0, 0), Quaternion.euler(0, 90, 0));
        assertThat(pose.containsPoint(new Vector3(10, 0, -2))).isTrue();
        assertThat(pose.containsPoint(new Vector3(10, 0, 0.5f))).isFalse();
        assertNear(pose.orientedBounds().center(), 10, 0, -1);
    }

    @Test
    void containmentFollowsSkewAndMirrors() {
        Dice dice = new Dice(2);
        Pose parent = new Pose();
        Bounds mesh = new Bounds(Vector3.UP, new Vector3(2, 4, 2));
        pose.setParent(parent);
        pose.setLocalBounds(mesh);
        for (int trial = 0; trial < 500; trial++) {
            parent.setLocalScale(dice.scale());
            pose.setLocalRotation(dice.rotation());
            Vector3 local = dice.vector(2);
            assertThat(pose.containsPoint(pose.transformPoint(local))).isEqualTo(mesh.contains(local));
            assertThat(pose.containsPoint(pose.transformPoint(mesh.max()))).isTrue();
        }
    }

    @Test
    void flattenedNodeContainsOnlyItsPlaneAndOneWithNoMeshNothing() {
        assertThat(pose.containsPoint(Vector3.ZERO)).isFalse();
        assertThat(pose.subtreeWorldBounds()).isEqualTo(Bounds.EMPTY);
        pose.setLocalBounds(new Bounds(Vector3.ZERO, Vector3.ONE));
        pose.setLocalScale(1, 0, 1);
        assertThat(pose.containsPoint(new Vector3(0.2f, 0, 0.2f))).isTrue();
        assertThat(pose.containsPoint(new Vector3(0.2f, 0.1f, 0.2f))).isFalse();
    }
}
