package dev.tickwork.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WakingTest extends LoopFixture {
    @Test
    void addComponentWakesAndEnablesButDoesNotStart() {
        spawn("a");
        assertThat(heard()).isEqualTo("a.awake a.onEnable");
    }

    @Test
    void disabledBehaviourWakesAndStartsOnlyOnceEnabled() {
        Probe a = probe("a");
        a.setEnabled(false);
        loop.createObject("a").addComponent(a);
        step();
        assertThat(heard()).isEqualTo("a.awake");
        a.setEnabled(true);
        step();
        assertThat(heard()).isEqualTo("a.onEnable a.start a.onReady a.fixedUpdate a.update a.lateUpdate");
    }

    @Test
    void awakeWaitsForTheObjectToBeActiveAndRunsOnce() {
        GameObject object = loop.createObject("a");
        object.setActive(false);
        object.addComponent(probe("a"));
        step();
        assertThat(heard()).isEmpty();
        object.setActive(true);
        object.setActive(false);
        object.setActive(true);
        assertThat(heard()).isEqualTo("a.awake a.onEnable a.onDisable a.onEnable");
    }

    @Test
    void prefabIsBuiltWholeThenWakesByExecutionOrderAndDepthFirst() {
        loop.instantiate(Prefab.of("root", root -> {
            GameObject left = root.createChild("left");
            root.createChild("right").addComponent(probe("right"));
            left.createChild("leaf").addComponent(probe("leaf"));
            root.addComponent(probe("late", new Probe.Late()));
            root.addComponent(probe("root"));
            left.addComponent(probe("early", new Probe.Early()));
            log.add("built");
        }));
        assertThat(heard())
                .isEqualTo("built early.awake early.onEnable root.awake root.onEnable leaf.awake leaf.onEnable"
                        + " right.awake right.onEnable late.awake late.onEnable");
    }

    @Test
    void prefabThatThrowsLeavesNothingBehind() {
        RuntimeException failure = new IllegalStateException("no");
        assertThatThrownBy(() -> loop.instantiate(Prefab.of("half", root -> {
                    root.addComponent(probe("a"));
                    loop.createObject("stray").setTag("Stray");
                    throw failure;
                })))
                .isSameAs(failure);
        step();
        assertThat(heard()).isEmpty();
        assertThat(loop.rootObjects()).isEmpty();
        assertThat(loop.findWithTag("Stray")).isNull();
    }

    @Test
    void startsGoByExecutionOrderThenEnablingAndASpawnerPrecedesItsSpawn() {
        spawn("late", new Probe.Late());
        spawn("spawner", new Probe().once("awake", () -> spawn("spawn", new Probe.Other())));
        spawn("third");
        spawn("early", new Probe.Early());
        step();
        assertThat(heard("start")).isEqualTo("early.start spawner.start spawn.start third.start late.start");
    }

    @Test
    void startRunsJustBeforeTheFirstPassCallbackIfThatIsSooner() {
        spawn("a").once("start", () -> spawn("b"));
        step();
        assertThat(heard("start", "fixed")).isEqualTo("a.start a.fixedUpdate b.start b.fixedUpdate");
    }

    @Test
    void onReadyFollowsStartAndEveryLaterEnableOfTheWholeBatch() {
        Probe parent = spawn("parent");
        spawnUnder(parent, "child");
        warmUp();
        parent.gameObject().setActive(false);
        log.clear();
        parent.gameObject().setActive(true);
        assertThat(heard()).isEqualTo("parent.onEnable child.onEnable parent.onReady child.onReady");
    }

    @Test
    void whileEnabledClosesNewestFirstAtTheNextDisableOnly() {
        Probe a = spawn("a");
        a.whileEnabled(() -> log.add("one"));
        a.whileEnabled(() -> log.add("two"));
        log.clear();
        a.setEnabled(false);
        a.setEnabled(true);
        a.setEnabled(false);
        assertThat(heard()).isEqualTo("a.onDisable two one a.onEnable a.onDisable");
    }

    @Test
    void enablingGoesParentsFirstAndDisablingChildrenFirstWhereActivityChanges() {
        Probe root = spawn("root");
        spawnUnder(spawnUnder(root, "child"), "leaf");
        spawnUnder(root, "off").gameObject().setActive(false);
        log.clear();
        root.gameObject().setActive(false);
        root.gameObject().setActive(false);
        root.gameObject().setActive(true);
        assertThat(heard())
                .isEqualTo("leaf.onDisable child.onDisable root.onDisable root.onEnable child.onEnable leaf.onEnable");
    }

    @Test
    void changeOfParentCallsBackOnlyIfActivityChanges() {
        GameObject off = loop.createObject("off");
        off.setActive(false);
        Probe a = spawn("a");
        log.clear();
        a.transform().setParent(loop.createObject("on").transform());
        assertThat(heard()).isEmpty();
        a.transform().setParent(off.transform());
        a.transform().setParent(null);
        assertThat(heard()).isEqualTo("a.onDisable a.onEnable");
    }

    @Test
    void behaviourThatDisablesItselfInAwakeHearsNeitherEnableNorDisable() {
        Probe a = new Probe();
        spawn("a", a.once("awake", () -> a.setEnabled(false)));
        assertThat(heard()).isEqualTo("a.awake");
    }

    @Test
    void enableAndDisableAlternateWhenACallbackUndoesTheChange() {
        Probe parent = spawn("parent");
        spawnUnder(parent, "child").once("onDisable", () -> parent.gameObject().setActive(true));
        log.clear();
        parent.gameObject().setActive(false);
        assertThat(heard()).isEqualTo("child.onDisable child.onEnable");
        assertThat(parent.isActiveAndEnabled()).isTrue();
    }

    @Test
    void disablingABehaviourThatHasYetToWakeDoesNotWakeItOutOfTurn() {
        loop.instantiate(Prefab.of("Level", root -> {
            Probe player = root.addComponent(probe("player", new Probe.Late()));
            root.addComponent(probe("audio"));
            root.addComponent(probe("manager", new Probe.Early()).once("awake", () -> player.setEnabled(false)));
        }));
        assertThat(heard()).isEqualTo("manager.awake manager.onEnable audio.awake audio.onEnable player.awake");
    }
}
