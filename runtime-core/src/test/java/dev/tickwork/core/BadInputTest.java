package dev.tickwork.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends LoopFixture {
    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void badTimeIsRefusedWithItsValueAndChangesNothing(double bad) {
        List<Runnable> calls = List.of(
                () -> loop.step(bad),
                () -> loop.run(bad),
                () -> loop.time().setTimeScale(bad),
                () -> loop.time().setFixedDeltaTime(bad),
                () -> GameLoop.builder().fixedDeltaTime(bad),
                () -> spawn("a").invokeRepeating(() -> {}, 0, bad));
        calls.forEach(each ->
                assertThatIllegalArgumentException().isThrownBy(each::run).withMessageContaining(String.valueOf(bad)));
        assertThat(loop.time().frameCount()).isZero();
        assertThat(loop.time().timeScale()).isEqualTo(1);
        assertThat(loop.time().fixedDeltaTime()).isEqualTo(0.02f);
    }

    @Test
    void badPoseNamesTheObjectAndMakesNoInstance() {
        Vector3 bad = new Vector3(Float.NaN, 0, 0);
        GameObject cube = loop.createObject("Cube");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cube.transform().setPosition(bad))
                .withMessageContainingAll("position", "NaN", "Cube");
        assertThatIllegalArgumentException().isThrownBy(() -> loop.instantiate(cube, bad, Quaternion.IDENTITY));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cube.destroy(Double.NaN))
                .withMessageContainingAll("delay", "NaN", "Cube");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cube.setLayer(32))
                .withMessageContainingAll("layer", "32", "Cube");
        assertThat(loop.rootObjects()).containsExactly(cube);
    }

    @Test
    void parentCycleIsRefused() {
        GameObject root = loop.createObject("Root");
        GameObject child = root.createChild("Child");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> root.transform().setParent(child.transform()))
                .withMessageContainingAll("parent", "'Root'", "'Root/Child'");
        assertThat(loop.rootObjects()).containsExactly(root);
    }

    @Test
    void componentCannotBeAddedTwice() {
        Probe a = spawn("First");
        GameObject second = loop.createObject("Second");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> second.addComponent(a))
                .withMessageContainingAll("First", "Second");
        assertThat(second.componentCount()).isZero();
    }

    @Test
    void objectOfAnotherLoopIsRefused() {
        GameObject own = loop.createObject("Own");
        GameObject foreign = GameLoop.create().createObject("Foreign");
        List<Runnable> calls = List.of(
                () -> own.transform().setParent(foreign.transform()),
                () -> loop.instantiate(foreign),
                () -> loop.instantiate(own, foreign.transform()),
                () -> loop.scenes().active().adopt(foreign));
        calls.forEach(each -> assertThatIllegalArgumentException()
                .isThrownBy(each::run)
                .withMessageContainingAll("Foreign", "another loop"));
        assertThat(loop.rootObjects()).containsExactly(own);
    }

    @Test
    void usingTheEngineInAConstructorSaysWhatToDo() {
        assertThatIllegalStateException()
                .isThrownBy(() -> new Probe().transform())
                .withMessageContainingAll("Probe", "awake");
        assertThatIllegalStateException()
                .isThrownBy(() -> new Probe().time())
                .withMessageContainingAll("Probe", "awake");
    }

    @Test
    void hierarchyAHundredThousandDeepUsesNoStack() {
        GameObject root = loop.createObject("link");
        GameObject leaf = root;
        for (int depth = 1; depth < 100_000; depth++) {
            leaf = leaf.createChild("link");
        }
        root.transform().setPosition(1, 2, 3);
        assertThat(leaf.transform().position()).isEqualTo(new Vector3(1, 2, 3));
        GameObject clone = loop.instantiate(root);
        Probe probe = leaf.addComponent(probe("leaf"));
        assertThat(root.getComponentInChildren(Probe.class)).isSameAs(probe);
        assertThat(leaf.getComponentInParent(Runnable.class)).isNull();
        root.setActive(false);
        root.setActive(true);
        root.destroy();
        step();
        assertThat(heard())
                .isEqualTo("leaf.awake leaf.onEnable leaf.onDisable leaf.onEnable leaf.onDisable leaf.onDestroy");
        assertThat(loop.rootObjects()).containsExactly(clone);
    }
}
