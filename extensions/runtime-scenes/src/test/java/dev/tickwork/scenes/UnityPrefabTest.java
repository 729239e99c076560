package dev.tickwork.scenes;

import static dev.tickwork.scenes.UnityText.override;
import static dev.tickwork.scenes.UnityText.pointer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.scenes.game.Patrol;
import dev.tickwork.scenes.game.Spawner;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnityPrefabTest extends UnityFixture {
    private static final String OUTER = "Assets/Outer.prefab";

    @Test
    void overridesChangeOneInstanceAndReferencesBelongToTheFileThatMakesThem() {
        load(new UnityText()
                .object(20, "Gate", 0, "m_RootOrder: 2")
                .instance(
                        100,
                        GUARD,
                        0,
                        override(GUARD, 10, "m_Name", "Sentry"),
                        override(GUARD, 11, "m_RootOrder", "1"),
                        override(GUARD, 21, "m_LocalPosition.y", "7"),
                        override(GUARD, 12, "target", "", 21))
                .instance(
                        200, GUARD, 0, override(GUARD, 11, "m_RootOrder", "0"), override(GUARD, 99, "m_Name", "Gone")));
        assertThat(loop.rootObjects()).map(GameObject::name).containsExactly("Guard", "Sentry", "Gate");
        assertThat(at("Sentry/Spear").transform().position()).isEqualTo(new Vector3(1, 7, 3));
        assertThat(at("Guard/Spear").transform().position()).isEqualTo(new Vector3(1, 2, 3));
        assertThat(at("Sentry", Patrol.class).target).isSameAs(at("Gate").transform());
        assertThat(at("Guard", Patrol.class).target).isSameAs(at("Guard/Spear").transform());
        assertThat(leftBehind()).containsExactly("OVERRIDE 1 on an object that is gone, or inside a nested model");
    }

    @Test
    void removalsTakeSubtreesAndAdditionsFindTheirPlace() {
        load(new UnityText()
                .instance(
                        100,
                        GUARD,
                        0,
                        "  m_RemovedComponents:\n  - " + pointer(13, GUARD),
                        "  m_RemovedGameObjects:\n  - " + pointer(20, GUARD))
                .stripped(1, 101, 100, GUARD, 10)
                .stripped(4, 102, 100, GUARD, 11)
                .component(135, 103, "SphereCollider", 101, "m_Radius: 4")
                .object(110, "Hat", 102));
        assertThat(paths()).containsExactly("Guard", "Guard/Hat");
        assertThat(at("Guard").getComponents(Collider.class)).singleElement().isInstanceOf(SphereCollider.class);
        assertThat(at("Guard", Patrol.class).target).isNull();
    }

    @Test
    void anAdditionWithAnIndexGoesBeforeThePrefabsChildren() {
        load(new UnityText()
                .instance(100, GUARD, 0, "  m_AddedGameObjects:\n  - insertIndex: 0\n    addedObject: {fileID: 111}")
                .stripped(4, 102, 100, GUARD, 11)
                .object(110, "Hat", 102));
        assertThat(paths()).containsExactly("Guard", "Guard/Hat", "Guard/Spear", "Guard/Spear/Tip");
    }

    @ParameterizedTest
    @CsvSource({
        "6337713820995763998, 8237954947675631663, 2713151890105405233",
        "1881740776690769892, -8679921383154817045, 2132437077339944975"
    })
    void anObjectOfAVariantIsNamedByTheExclusiveOrOfIds(long instance, long source, long combined) {
        asset(GUARD, new UnityText().object(source, "Base", 0));
        asset(
                OUTER,
                new UnityText()
                        .instance(
                                instance,
                                GUARD,
                                0,
                                override(GUARD, source, "m_Name", "Variant"),
                                override(GUARD, source, "m_Layer", "3")));
        load(new UnityText().instance(1, OUTER, 0, override(OUTER, combined, "m_Layer", "5")));
        assertThat(at("Variant").layer()).isEqualTo(5);
    }

    @Test
    void sceneRootsMayNameInstances() {
        load(new UnityText()
                .object(1, "A", 0)
                .object(3, "B", 0)
                .instance(100, GUARD, 0)
                .document(1660057539, 9, "SceneRoots", "m_Roots:\n- {fileID: 4}\n- {fileID: 100}\n- {fileID: 2}"));
        assertThat(loop.rootObjects()).map(GameObject::name).containsExactly("B", "Guard", "A");
    }

    @Test
    void unityFiveNamesAreReadAndInstancesWrittenInFullAreNotDoubled() {
        asset(
                OUTER,
                new UnityText()
                        .document(1001, 100100000, "Prefab", "m_ParentPrefab: {fileID: 0}", "m_IsPrefabParent: 1")
                        .object(10, "Old", 0));
        load(new UnityText()
                .document(1001, 1, "Prefab", "m_ParentPrefab: " + pointer(100100000, OUTER))
                .document(1001, 2, "Prefab", "m_ParentPrefab: " + pointer(100100000, OUTER))
                .document(
                        1,
                        5,
                        "GameObject",
                        "m_PrefabInternal: {fileID: 2}",
                        "m_Component:\n- 4: {fileID: 6}",
                        "m_Name: Full")
                .component(4, 6, "Transform", 5));
        assertThat(paths()).containsExactlyInAnyOrder("Old", "Full");
    }

    @Test
    void modelsAndUnreadablePrefabsLeaveAPlaceholderAndAnEntry() {
        meta("Assets/Tree.fbx", "");
        asset("Assets/Binary.prefab", "\0\0\0\u0011binary");
        asset("Assets/Large.prefab", "version https://git-lfs.github.com/spec/v1\n");
        load(new UnityText()
                .instance(
                        1,
                        "Assets/Tree.fbx",
                        0,
                        override("Assets/Tree.fbx", -8679921383154817045L, "m_LocalPosition.x", "4"))
                .instance(2, "Assets/Binary.prefab", 0)
                .instance(3, "Assets/Large.prefab", 0));
        assertThat(paths()).containsExactly("Tree", "Binary", "Large");
        assertThat(at("Tree").transform().position()).isEqualTo(new Vector3(4, 0, 0));
        assertThat(leftBehind())
                .satisfiesExactly(
                        model -> assertThat(model).isEqualTo("MODEL 1 Assets/Tree.fbx"),
                        binary -> assertThat(binary).contains("UNREADABLE_PREFAB 1 Assets/Binary.prefab", "Force Text"),
                        pointer -> assertThat(pointer)
                                .contains("UNREADABLE_PREFAB 1 Assets/Large.prefab", "git lfs pull"));
    }

    @Test
    void aPlaceholderTakesThePoseOfTheRootAndNotOfATurnedBone() {
        String model = "Assets/Knight.fbx";
        meta(model, "");
        load(new UnityText()
                .instance(
                        1,
                        model,
                        0,
                        override(model, 100012, "m_Name", "Lancelot"),
                        override(model, 400002, "m_LocalRotation.w", "0"),
                        override(model, 400002, "m_LocalRotation.y", "1"),
                        override(model, 400012, "m_LocalPosition.x", "4"),
                        override(model, 400012, "m_LocalPosition.y", "0"),
                        override(model, 400012, "m_LocalPosition.z", "2"),
                        override(model, 400012, "m_LocalRotation.w", "1")));
        assertThat(at("Lancelot").transform().position()).isEqualTo(new Vector3(4, 0, 2));
    }

    @Test
    void aPrefabIsInstantiatedByItselfOrThroughAField() {
        load(new UnityText().object(1, "Barracks", 0).script(3, 1, SPAWNER, "prefab: " + pointer(10, GUARD)));
        for (Prefab prefab :
                List.of(at("Barracks", Spawner.class).prefab, project().prefab(Path.of(GUARD)))) {
            GameObject guard = loop.instantiate(prefab);
            assertThat(guard.requireComponent(Patrol.class).target)
                    .isSameAs(guard.transform().find("Spear"));
        }
    }

    @Test
    void conversionKeepsScriptsAndTheirPrefabsAndReplacesNothingUnasked() {
        load(new UnityText()
                .instance(100, GUARD, 0)
                .object(1, "Barracks", 0)
                .stripped(114, 101, 100, GUARD, 12)
                .script(3, 1, SPAWNER, "prefab: " + pointer(10, GUARD), "leader: {fileID: 101}"));
        List<String> imported = state();
        UnityScene scene = project().scene(Path.of(SCENE));
        assertThat(scene.convert(folder.resolve(LEVEL)))
                .map(file -> file.getFileName().toString())
                .containsExactly("Guard.prefab.yaml", LEVEL);
        String converted = read(LEVEL);
        reload();
        assertThat(state()).isEqualTo(imported);
        assertThat(saved()).isEqualTo(converted);
        assertThat(at("Barracks", Spawner.class).leader).isSameAs(at("Guard", Patrol.class));
        assertThat(loop.instantiate(at("Barracks", Spawner.class).prefab).requireComponent(Patrol.class).speed)
                .isEqualTo(2);
        assertThat(refusal(() -> scene.convert(folder.resolve(LEVEL)))).endsWith("the file exists already");
        assertThat(scene.convert(folder.resolve(LEVEL), StandardCopyOption.REPLACE_EXISTING))
                .hasSize(2);
        assertThat(refusal(() -> scene.convert(folder.resolve(SCENE), StandardCopyOption.REPLACE_EXISTING)))
                .contains("End it in .yaml");
    }

    @Test
    void aCycleIsRefused() {
        asset(GUARD, new UnityText().instance(1, OUTER, 0));
        asset(OUTER, new UnityText().instance(1, GUARD, 0));
        assertThat(refusal(() -> load(new UnityText().instance(1, GUARD, 0))))
                .isEqualTo(OUTER + ":3: prefabs contain each other in a cycle: " + GUARD + " -> " + OUTER + " -> "
                        + GUARD);
    }
}
