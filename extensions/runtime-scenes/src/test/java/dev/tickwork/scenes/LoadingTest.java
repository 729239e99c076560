package dev.tickwork.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.LoadMode;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.SceneLoad;
import dev.tickwork.scenes.game.Everything;
import dev.tickwork.scenes.game.Patrol;
import dev.tickwork.scenes.game.Spawner;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadingTest extends FolderFixture {
    @Test
    void aHandWrittenFileNeedsOnlyWhatDiffers() {
        load("objects:\n- name: A\n  components:\n    Patrol:\n- {tag: }\n");
        assertThat(at("GameObject").tag()).isEqualTo("Untagged");
        assertThat(paths()).containsExactly("A", "GameObject");
        assertThat(at("A", Patrol.class).speed).isEqualTo(1);
        assertThat(at("A").transform().localScale()).isEqualTo(Vector3.ONE);
    }

    @Test
    void singleLoadReplacesAndAdditiveLoadAdds() {
        load("objects: [{name: First}]");
        write("more.yaml", "objects: [{name: Second}]");
        loop.scenes().load(files.scene("more.yaml"), LoadMode.ADDITIVE);
        assertThat(paths()).containsExactly("First", "Second");
        loop.scenes().load(files.scene(folder.resolve("more.yaml")));
        assertThat(paths()).containsExactly("Second");
    }

    @Test
    void asynchronousLoadReadsElsewhereAndArrivesWithAFrame() throws InterruptedException {
        write(LEVEL, "objects: [{name: Late}]");
        List<Thread> readers = new ArrayList<>();
        SceneLoad load = loop.scenes()
                .loadAsync(files.scene(LEVEL), LoadMode.SINGLE, reading -> readers.add(new Thread(reading)));
        readers.get(0).start();
        readers.get(0).join();
        assertThat(load.isRead()).isTrue();
        assertThat(paths()).isEmpty();
        loop.step(0);
        assertThat(paths()).containsExactly("Late");
    }

    @Test
    void executionOrderOfTheFileOrdersAwake() {
        files.register(Sleeper.class);
        List<String> woken = new ArrayList<>();
        loop.trace(event -> woken.add(event.object()));
        load("""
                settings: {executionOrder: {Witness: -1}}
                objects:
                - {name: Late, components: {Sleeper: }}
                - {name: Early, components: {Witness: }}
                """);
        assertThat(woken).containsExactly("Early", "Late");
    }

    @Test
    void instancesShareNoList() {
        write("p.yaml", "root: {components: {Everything: {grid: [[a]]}}}");
        Prefab prefab = files.prefab("p.yaml");
        loop.instantiate(prefab).requireComponent(Everything.class).grid.get(0).add("b");
        assertThat(loop.instantiate(prefab).requireComponent(Everything.class).grid)
                .containsExactly(List.of("a"));
    }

    @Test
    void aPrefabMayPointToItself() {
        write("p.yaml", "root: {name: Slime, components: {Spawner: {prefab: p.yaml}}}");
        Prefab slime = files.prefab("p.yaml");
        assertThat(loop.instantiate(slime).requireComponent(Spawner.class).prefab)
                .isSameAs(slime);
    }

    @Test
    void outerOverridesWinThroughEveryLevel() {
        write("wheel.yaml", "root: {name: Wheel, children: [{name: Nut, tag: Inner, layer: 1}]}");
        write(
                "cart.yaml",
                "root: {children: [{name: Left, prefab: wheel.yaml, overrides: {Nut: {tag: Middle, layer: 2}}}]}");
        load("objects: [{name: Cart, prefab: cart.yaml, overrides: {Left/Nut: {tag: Outer}}}]");
        assertThat(at("Cart/Left/Nut"))
                .extracting(GameObject::tag, GameObject::layer)
                .containsExactly("Outer", 2);
    }

    @Test
    void unknownComponentsCanBeSkippedButThenNotSaved() {
        List<String> skipped = new ArrayList<>();
        files.skipUnknownComponents(skipped::add);
        String text = "objects: [{name: A, components: {Glow: {colour: red}, Patrol: }}]";
        load(text);
        assertThat(skipped).containsExactly("Glow");
        assertThat(at("A").componentCount()).isEqualTo(1);
        assertThat(refusal(this::saved)).contains("unknown classes were left out");
        assertThat(refusal(() -> files.savePrefab(at("A"), "a.yaml"))).contains("unknown classes were left out");
        assertThat(read(LEVEL)).isEqualTo(text);
    }

    static class Sleeper extends Behaviour {
        @Override
        protected void awake() {}
    }
}
