package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.assertNear;
import static dev.tickwork.bounds.Near.joml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.joml.Matrix4d;

/** Random edits to a forest, beside a model with plain child lists that multiplies the whole path at every read. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class HierarchyPropertiesTest {
    private static final int NODES = 10;
    private static final int EDITS = 120;

    @Property(seed = "1")
    void cachedPosesAndLinksEqualTheNaiveOnes(@ForAll long seed) {
        Forest forest = new Forest(new Dice(seed));
        for (int edit = 0; edit < EDITS; edit++) {
            forest.edit();
            // Reading only one node leaves the others' caches in every state.
            Pose pose = forest.any();
            assertNear(pose.localToWorldMatrix(), forest.world(pose), 2e-4f);
            assertThat(pose.children()).isEqualTo(forest.children.get(pose));
            for (int index = 0; index < pose.childCount(); index++) {
                assertThat(pose.child(index).siblingIndex()).isEqualTo(index);
            }
        }
    }

    @Property(seed = "2")
    void worldSettersReadBackUnderMirroredAndSkewedParents(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Forest forest = new Forest(dice);
        for (int edit = 0; edit < EDITS; edit++) {
            forest.edit();
        }
        Pose pose = new Pose();
        Vector3 position = dice.vector(5);
        Quaternion rotation = dice.rotation();
        pose.setParent(forest.any(), false);
        pose.setPositionAndRotation(position, rotation);
        pose.setParent(forest.any());
        assertNear(pose.position(), position, 1e-4);
        assertNear(pose.rotation(), rotation, 1e-5);
    }

    @Property(seed = "3")
    void worldRotationAndLossyScaleRebuildAnUnskewedMatrix(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Pose pose = null;
        for (int level = 0; level < 4; level++) {
            Pose child = new Pose();
            child.setLocalRotation(dice.rotation());
            child.setLocalScale(dice.oneIn(2) ? 1 : -1, dice.oneIn(2) ? 1 : -1, dice.oneIn(2) ? 1 : -1);
            child.setParent(pose, false);
            pose = child;
        }
        assertNear(pose.localToWorldMatrix(), joml(pose.position(), pose.rotation(), pose.lossyScale()), 1e-5f);
    }

    @Property(seed = "4")
    void trackerReportsEveryMovedNodeOnce(@ForAll long seed) {
        Forest forest = new Forest(new Dice(seed));
        MoveTracker<Pose> tracker = new MoveTracker<>();
        Map<Pose, Matrix4d> known = new HashMap<>();
        forest.poses.forEach(pose -> tracker.watch(pose, pose));
        for (int round = 0; round < EDITS / 4; round++) {
            forest.edit();
            forest.any().position();
            forest.edit();
            Set<Pose> reported = new HashSet<>();
            for (Pose pose = tracker.poll(); pose != null; pose = tracker.poll()) {
                assertThat(reported.add(pose)).isTrue();
                known.put(pose, forest.world(pose));
            }
            assertThat(forest.poses).allMatch(pose -> known.get(pose).equals(forest.world(pose)));
        }
    }

    private static final class Forest {
        final List<Pose> poses = Stream.generate(Pose::new).limit(NODES).toList();
        final Map<Pose, List<Pose>> children = new HashMap<>();
        private final Map<Pose, Pose> parents = new HashMap<>();
        private final Dice dice;

        Forest(Dice dice) {
            this.dice = dice;
            poses.forEach(pose -> children.put(pose, new ArrayList<>()));
        }

        Pose any() {
            return poses.get(dice.below(NODES));
        }

        void edit() {
            Pose pose = any();
            switch (dice.below(6)) {
                case 0 -> pose.setLocalPosition(dice.vector(2));
                case 1 -> pose.setLocalRotation(dice.rotation());
                case 2 -> pose.setLocalScale(dice.scale());
                case 3 -> reorder(pose);
                default -> reparent(pose, dice.oneIn(5) ? null : any());
            }
        }

        Matrix4d world(Pose pose) {
            return pose == null
                    ? new Matrix4d()
                    : world(parents.get(pose)).mul(joml(pose.localPosition(), pose.localRotation(), pose.localScale()));
        }

        private void reorder(Pose pose) {
            List<Pose> siblings = children.get(parents.get(pose));
            if (siblings != null) {
                int index = dice.below(siblings.size());
                pose.setSiblingIndex(index);
                siblings.remove(pose);
                siblings.add(index, pose);
            }
        }

        private void reparent(Pose pose, Pose parent) {
            for (Pose above = parent; above != null; above = parents.get(above)) {
                if (above == pose) {
                    assertThatIllegalArgumentException().isThrownBy(() -> pose.setParent(parent));
                    return;
                }
            }
            pose.setParent(parent, false);
            Pose former = parents.put(pose, parent);
            if (former != parent && former != null) {
                children.get(former).remove(pose);
            }
            if (former != parent && parent != null) {
                children.get(parent).add(pose);
            }
        }
    }
}
