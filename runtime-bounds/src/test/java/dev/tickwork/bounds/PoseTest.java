package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tickwork.testing.Garbage;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PoseTest {
    private final Pose parent = new Pose("parent");
    private final Pose child = new Pose("child");

    static Stream<Arguments> badCalls() {
        Vector3 nan = new Vector3(1, Float.NaN, 1);
        Quaternion zero = new Quaternion(0, 0, 0, 0);
        float infinity = Float.POSITIVE_INFINITY;
        return Stream.of(
                bad("position", "NaN", pose -> pose.setPosition(nan)),
                bad("localPosition", "Infinity", pose -> pose.setLocalPosition(0, 0, infinity)),
                bad("localScale", "NaN", pose -> pose.setLocalScale(nan)),
                bad("rotation", "(0.0, 0.0, 0.0, 0.0)", pose -> pose.setRotation(zero)),
                bad("localRotation", "NaN", pose -> pose.setLocalRotation(Quaternion.euler(nan))),
                bad("rotation", "0.0", pose -> pose.setPositionAndRotation(Vector3.UP, zero)),
                bad("position", "NaN", pose -> pose.setPositionAndRotation(nan, Quaternion.euler(1, 2, 3))),
                bad("eulerAngles", "NaN", pose -> pose.setEulerAngles(nan)),
                bad("localEulerAngles", "NaN", pose -> pose.setLocalEulerAngles(nan)),
                bad("translation", "NaN", pose -> pose.translate(nan)),
                bad("eulerAngles", "NaN", pose -> pose.rotate(nan)),
                bad("degrees", "Infinity", pose -> pose.rotateAround(Vector3.ONE, Vector3.UP, infinity)),
                bad("axis", "NaN", pose -> pose.rotate(nan, 1, Space.WORLD)),
                bad("target", "NaN", pose -> pose.lookAt(nan)),
                bad("up", "NaN", pose -> pose.lookAt(Vector3.ONE, nan)),
                bad("size of localBounds", "Infinity", pose -> pose.setLocalBounds(Bounds.INFINITE)),
                bad("parent", "cycle", pose -> pose.setParent(pose)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("badCalls")
    void badInputNamesArgumentValueAndObjectAndChangesNothing(String argument, String value, Consumer<Pose> call) {
        parent.setEulerAngles(new Vector3(10, 20, 30));
        child.setLocalPosition(1, 2, 3);
        child.setParent(parent, false);
        List<Object> before = List.of(child.localToWorldMatrix(), child.localBounds(), child.parent());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> call.accept(child))
                .withMessageStartingWith(argument + " of Pose 'child'")
                .withMessageContaining(value);
        assertThat(List.of(child.localToWorldMatrix(), child.localBounds(), child.parent()))
                .isEqualTo(before);
    }

    @Test
    void setParentKeepsTheWorldPoseOrWithFalseTheLocalOne() {
        parent.setPositionAndRotation(new Vector3(10, 0, 0), Quaternion.euler(0, 90, 0));
        parent.setLocalScale(2, 2, 2);
        child.setPosition(12, 0, 0);
        child.setParent(parent);
        assertNear(child.position(), 12, 0, 0);
        assertNear(child.localPosition(), 0, 0, 1);
        assertNear(child.localEulerAngles(), 0, 270, 0);
        assertNear(child.lossyScale(), 1, 1, 1);
        child.setParent(null, false);
        assertNear(child.position(), 0, 0, 1);
        assertNear(child.lossyScale(), 0.5, 0.5, 0.5);
    }

    @Test
    void subtreeThatLeavesARootDoesNotRetainIt() {
        Pose upper = new Pose();
        Pose lower = new Pose();
        lower.setParent(upper);
        upper.setParent(new Pose());
        WeakReference<Pose> root = new WeakReference<>(upper.parent());
        assertThat(lower.position()).isEqualTo(Vector3.ZERO);
        upper.rotate(0, 90, 0);
        upper.setParent(null, false);
        assertThat(Garbage.isCollected(root)).isTrue();
        assertThat(lower.position()).isEqualTo(Vector3.ZERO);
    }

    @Test
    void smallOffsetsAddUpUnderADistantRoot() {
        Pose node = new Pose();
        node.setPosition(10_000, 0, 0);
        for (int depth = 0; depth < 100; depth++) {
            Pose child = new Pose();
            child.setParent(node, false);
            child.setLocalPosition(1 / 4096f, 0, 0);
            node = child;
        }
        assertThat(node.position().x()).isEqualTo(10_000 + 100 / 4096f);
    }

    @Test
    void positionReadsBackExactlyUnderAParentWhoseOwnIsRounded() {
        Pose root = new Pose();
        Pose parent = new Pose();
        Pose child = new Pose();
        root.setPosition(10_000, 0, 0);
        parent.setParent(root, false);
        parent.setLocalPosition(Math.ulp(10_000f) / 2, 0, 0);
        child.setParent(parent, false);
        child.setPosition(Math.nextUp(10_000f), 0, 0);
        assertThat(child.position().x()).isEqualTo(Math.nextUp(10_000f));
        assertThat(parent.inverseTransformPoint(child.position())).isEqualTo(child.localPosition());
    }

    @Test
    void cycleIsRefused() {
        child.setParent(parent);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parent.setParent(child))
                .withMessageStartingWith("parent of Pose 'parent' cannot be Pose 'child'");
        assertThat(child.root()).isSameAs(parent);
    }

    @Test
    void pointTakesEverythingVectorNoPositionAndDirectionOnlyRotation() {
        parent.setPositionAndRotation(new Vector3(0, 5, 0), Quaternion.euler(0, 90, 0));
        parent.setLocalScale(1, 1, 3);
        assertNear(parent.transformPoint(Vector3.FORWARD), 3, 5, 0);
        assertNear(parent.transformVector(Vector3.FORWARD), 3, 0, 0);
        assertNear(parent.transformDirection(Vector3.FORWARD), 1, 0, 0);
        assertNear(parent.inverseTransformPoint(new Vector3(3, 5, 0)), 0, 0, 1);
        assertNear(parent.inverseTransformVector(new Vector3(3, 0, 0)), 0, 0, 1);
        assertNear(parent.inverseTransformDirection(Vector3.RIGHT), 0, 0, 1);
    }

    @Test
    void skewSurvivesAndLossyScaleIsTheDiagonalAfterUndoingTheRotation() {
        parent.setLocalScale(2, 1, 1);
        child.setParent(parent, false);
        assertThat(child.isSkewed()).isFalse();
        child.rotate(0, 45, 0);
        assertThat(child.isSkewed()).isTrue();
        assertNear(child.lossyScale(), 1.5, 1, 1.5);
        assertNear(child.transformPoint(Vector3.FORWARD), Math.sqrt(2), 0, Math.sqrt(0.5));
    }

    @Test
    void scalesMultiplyDownTheHierarchy() {
        Pose leaf = new Pose();
        parent.setLocalScale(0.5f, 0.5f, 0.5f);
        child.setLocalScale(0.5f, 0.5f, 0.5f);
        child.setParent(parent, false);
        leaf.setParent(child, false);
        assertThat(leaf.lossyScale()).isEqualTo(new Vector3(0.25f, 0.25f, 0.25f));
    }

    @Test
    void zeroScaleNeverYieldsNaN() {
        for (Vector3 scale : List.of(Vector3.ZERO, Vector3.UP, new Vector3(2, 0, 2))) {
            parent.setEulerAngles(new Vector3(10, 20, 30));
            parent.setLocalScale(scale);
            Pose pose = new Pose();
            pose.setPositionAndRotation(Vector3.ONE, Quaternion.euler(40, 50, 60));
            pose.setParent(parent);
            pose.setPosition(4, 5, 6);
            pose.translate(1, 1, 1);
            List<Object> results =
                    List.of(pose.position(), pose.rotation(), pose.lossyScale(), pose.worldToLocalMatrix());
            assertThat(results.toString()).doesNotContain("NaN", "Infinity");
            assertNear(parent.inverseTransformPoint(parent.transformPoint(scale)), scale, 1e-5);
        }
    }

    @Test
    void movesAndTurnsUseTheSpaceAskedFor() {
        child.rotate(0, 90, 0);
        child.translate(0, 0, 2);
        child.translate(Vector3.FORWARD, Space.WORLD);
        assertNear(child.position(), 2, 0, 1);
        child.rotate(new Vector3(0, 0, 90), Space.WORLD);
        assertNear(child.forward(), 0, 1, 0);
        child.rotateAround(Vector3.ZERO, Vector3.UP, 90);
        assertNear(child.position(), 1, 0, -2);
        child.lookAt(new Vector3(-5, 0, -2));
        child.lookAt(child.position());
        assertNear(child.eulerAngles(), 0, 270, 0);
    }

    @Test
    void millionSmallTurnsKeepTheRotationAtUnitLength() {
        for (int turn = 0; turn < 1_000_000; turn++) {
            child.rotate(0.3f, 0.7f, 0.1f);
        }
        assertNear(child.rotation().dot(child.rotation()), 1, 1e-6);
    }

    @Test
    void steppingOnAndOffAParentThatSkewsKeepsTheWorldScale() {
        Dice dice = new Dice(1);
        child.setParent(null);
        child.setLocalScale(1, -2, 3);
        for (int trip = 0; trip < 100; trip++) {
            parent.setLocalScale(dice.scale());
            parent.setRotation(dice.rotation());
            child.setParent(parent);
            assertThat(child.lossyScale().distance(new Vector3(1, -2, 3))).isLessThan(1e-3f);
            child.setParent(null);
        }
    }

    private static Arguments bad(String argument, String value, Consumer<Pose> call) {
        return Arguments.of(argument, value, call);
    }
}
