package dev.tickwork.scenes;

import static dev.tickwork.scenes.UnityText.override;
import static dev.tickwork.scenes.UnityText.pointer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.collision.CapsuleCollider;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.Physics;
import dev.tickwork.scenes.game.Everything;
import dev.tickwork.scenes.game.Patrol;
import dev.tickwork.scenes.game.Witness;
import dev.tickwork.scenes.report.ImportReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnityImportTest extends UnityFixture {
    @Test
    void collidersAreStaticUnlessABodyIsOnOrAboveThem() {
        load(new UnityText()
                .object(1, "Wall", 0)
                .component(65, 3, "BoxCollider", 1)
                .object(10, "Cart", 2)
                .component(135, 12, "SphereCollider", 10)
                .component(54, 13, "Rigidbody", 10)
                .object(20, "Wheel", 11)
                .component(136, 22, "CapsuleCollider", 20, "m_Direction: 0")
                .object(30, "Hero", 0)
                .component(143, 32, "CharacterController", 30, "m_Height: 3")
                .object(40, "Sword", 31)
                .component(65, 42, "BoxCollider", 40));
        assertThat(objects().flatMap(object -> object.getComponents(Collider.class).stream()))
                .extracting(collider -> collider.gameObject().name(), Collider::isStatic)
                .containsExactly(
                        tuple("Wall", true), tuple("Cart", false), tuple("Wheel", false), tuple("Sword", false));
        loop.scenes().load(project().characterControllersAsCapsules().scene(Path.of(SCENE)));
        assertThat(at("Hero", CapsuleCollider.class).height()).isEqualTo(3);
    }

    @Test
    void boundsComeFromBuiltInAndEmbeddedMeshesAndTheRestIsCounted() {
        meta("Assets/Rock.fbx", "");
        meta("Assets/Glow.cs", "");
        load(new UnityText()
                .object(1, "Plane", 0)
                .component(
                        33,
                        3,
                        "MeshFilter",
                        1,
                        "m_Mesh: {fileID: 10209, guid: 0000000000000000e000000000000000, type: 0}")
                .object(10, "Built", 0)
                .component(33, 12, "MeshFilter", 10, "m_Mesh: {fileID: 13}")
                .document(
                        43, 13, "Mesh", "m_LocalAABB:\n  m_Center: {x: 1, y: 0, z: 0}\n  m_Extent: {x: 1, y: 2, z: 3}")
                .object(20, "Rock", 0)
                .component(33, 22, "MeshFilter", 20, "m_Mesh: " + pointer(4300000, "Assets/Rock.fbx"))
                .component(64, 23, "MeshCollider", 20)
                .component(108, 24, "Light", 20)
                .script(25, 20, "Assets/Glow.cs")
                .script(26, 10, "Assets/Glow.cs"));
        assertThat(at("Plane").transform().localBounds().size()).isEqualTo(new Vector3(10, 0, 10));
        assertThat(at("Built").transform().localBounds())
                .isEqualTo(new Bounds(new Vector3(1, 0, 0), new Vector3(2, 4, 6)));
        assertThat(leftBehind())
                .containsExactly(
                        "MESH_COLLIDER 1 MeshCollider",
                        "UNMAPPED_SCRIPT 2 Glow",
                        "COMPONENT 1 Light",
                        "MESH_BOUNDS 1 Assets/Rock.fbx");
    }

    @Test
    void aMeshAssetGivesItsBoundsAndADamagedOneStopsNothing() {
        asset(
                "Assets/Ramp.asset",
                new UnityText().document(43, 7, "Mesh", "m_LocalAABB:\n  m_Extent: {x: 1, y: 2, z: 3}"));
        asset("Assets/Torn.asset", "%YAML 1.1\n<<<<<<< ours\n");
        load(new UnityText()
                .object(1, "Ramp", 0)
                .component(33, 3, "MeshFilter", 1, "m_Mesh: " + pointer(7, "Assets/Ramp.asset"))
                .object(4, "Torn", 0)
                .component(33, 6, "MeshFilter", 4, "m_Mesh: " + pointer(7, "Assets/Torn.asset")));
        assertThat(at("Ramp").transform().localBounds().size()).isEqualTo(new Vector3(2, 4, 6));
        assertThat(leftBehind()).containsExactly("MESH_BOUNDS 1 Assets/Torn.asset");
    }

    @Test
    void scriptFieldsAreReadByTheirJavaTypes() {
        load(new UnityText().object(1, "A", 0).script(3, 1, EVERYTHING, """
                m_Enabled: 0
                flag: 1
                m_Single: .0199999996
                <Precise>k__BackingField: -Infinity
                whole:
                  serializedVersion: 2
                  m_Bits: 4294967295
                text: 007
                mood: 1
                point: {x: 1, y: -0, z: 3.4028233e+38}
                numbers: 03000000ffffffff
                drops:
                - item: Key
                  at: {fileID: 2}
                tree:
                  rid: 5
                small: many
                colour: {r: 1, g: 0, b: 0, a: 1}
                references:
                  version: 2
                  RefIds:
                  - rid: 5
                    type: {class: Tree, ns: , asm: Assembly-CSharp}
                    data:
                      weight: 9
                """));
        Everything all = at("A", Everything.class);
        assertThat(List.of(
                        all.isEnabled(),
                        all.flag,
                        all.single,
                        all.precise,
                        all.whole,
                        all.text,
                        all.mood,
                        all.tree.weight))
                .isEqualTo(List.of(false, true, 0.02f, Double.NEGATIVE_INFINITY, -1, "007", Everything.Mood.ANGRY, 9));
        assertThat(all.point).isEqualTo(new Vector3(1, 0, 3.4028233e+38f));
        assertThat(all.numbers).containsExactly(3, -1);
        assertThat(all.drops).containsExactly(new Everything.Drop("Key", 0, at("A").transform()));
        assertThat(leftBehind())
                .containsExactly(
                        "UNMAPPED_FIELD 1 Everything.colour",
                        "VALUE 1 Everything.small: expected a whole number, but found 'many'");
    }

    @Test
    void overridesResizeListsAndReachIntoTheirItems() {
        asset(
                GUARD,
                new UnityText()
                        .object(1, "A", 0)
                        .script(
                                3,
                                1,
                                EVERYTHING,
                                "text: Old",
                                "numbers: 0100000002000000",
                                "drops:\n- item: Key\n- item: Map"));
        load(new UnityText()
                .instance(
                        9,
                        GUARD,
                        0,
                        override(GUARD, 3, "'numbers.Array.data[2]'", "7"),
                        override(GUARD, 3, "numbers.Array.size", "3"),
                        override(GUARD, 3, "drops.Array.size", "1"),
                        override(GUARD, 3, "drops.Array.data[0].count", "4"),
                        override(GUARD, 3, "text", "")));
        Everything all = at("A", Everything.class);
        assertThat(all.numbers).containsExactly(1, 2, 7);
        assertThat(all.drops).containsExactly(new Everything.Drop("Key", 4, null));
        assertThat(all.text).isEmpty();
    }

    @Test
    void overridesAddAndReplaceSerializeReferenceValues() {
        asset(GUARD, new UnityText().object(1, "A", 0).script(3, 1, EVERYTHING, """
                drop: {rid: 5}
                tree: {rid: 404}
                drops:
                - rid: 5
                - rid: 5
                references:
                  version: 2
                  RefIds:
                  - rid: 5
                    type: {class: Drop, ns: , asm: Assembly-CSharp}
                    data: {item: Key}
                """));
        load(new UnityText()
                .instance(
                        9,
                        GUARD,
                        0,
                        override(GUARD, 3, "drop", "-2"),
                        override(GUARD, 3, "drops.Array.size", "3"),
                        override(GUARD, 3, "'drops.Array.data[1]'", "1393819269385945089"),
                        override(GUARD, 3, "'drops.Array.data[2]'", "1393819269385945089"),
                        override(GUARD, 3, "'managedReferences[1393819269385945089]'", "Assembly-CSharp Drop"),
                        override(GUARD, 3, "managedReferences[1393819269385945089].item", "Map")));
        Everything all = at("A", Everything.class);
        assertThat(all.drop).isNull();
        assertThat(all.drops).map(Everything.Drop::item).containsExactly("Key", "Map", "Map");
        assertThat(leftBehind()).containsExactly("REFERENCE 1 Everything.tree");
    }

    @Test
    void serializeReferenceValuesOfVersionOneAreReadInScriptsAndScriptableObjects() {
        asset("Assets/Oak.asset", new UnityText().script(11400000, 0, "Assets/Table.cs", """
                branches:
                - id: 0
                references:
                  version: 1
                  00000000:
                    type: {class: Tree, ns: , asm: Assembly-CSharp}
                    data: {weight: 3}
                """));
        load(new UnityText()
                .object(1, "A", 0)
                .script(3, 1, EVERYTHING, "tree: " + pointer(11400000, "Assets/Oak.asset"), """
                        drop: {id: 0}
                        drops:
                        - id: 1
                        references:
                          version: 1
                          00000000:
                            type: {class: , ns: , asm: }
                          00000001:
                            type: {class: Drop, ns: , asm: Assembly-CSharp}
                            data: {item: Key}
                        """));
        Everything all = at("A", Everything.class);
        assertThat(all.drop).isNull();
        assertThat(all.drops).map(Everything.Drop::item).containsExactly("Key");
        assertThat(all.tree.branches).map(branch -> branch.weight).containsExactly(3);
        assertThat(leftBehind()).isEmpty();
    }

    @Test
    void aScriptMapsToAClassOfAnotherNameAndAScriptableObjectIsCopiedIn() {
        meta("Assets/Loot.cs", "");
        asset("Assets/Gold.asset", new UnityText().script(11400000, 0, "Assets/Table.cs", "item: Gold", "count: 50"));
        write(
                SCENE,
                new UnityText()
                        .object(1, "A", 0)
                        .script(3, 1, "Assets/Loot.cs", "drop: " + pointer(11400000, "Assets/Gold.asset"))
                        .toString());
        loop.scenes()
                .load(UnityProject.open(folder).script("Loot", Everything.class).scene(Path.of(SCENE)));
        assertThat(at("A", Everything.class).drop).isEqualTo(new Everything.Drop("Gold", 50, null));
    }

    @Test
    void onlyMappedScriptsBecomeComponents() {
        meta("Assets/EnemyAI.cs", "");
        write(
                "Assets/Scenes/Arena.unity",
                new UnityText()
                        .object(1, "A", 0)
                        .script(3, 1, "Assets/EnemyAI.cs", "laps: 4")
                        .script(4, 1, PATROL)
                        .toString());
        UnityProject project = UnityProject.open(folder).script("EnemyAI", Patrol.class);
        UnityScene arena = project.scene(Path.of("Assets/Scenes/Arena.unity"));
        loop.scenes().load(arena);
        ImportReport leftBehind = arena.report();
        assertThat(at("A").getComponents(Patrol.class)).map(Patrol::laps).containsExactly(4);
        assertThat(leftBehind.count(ImportReport.Kind.UNMAPPED_SCRIPT)).isOne();
    }

    static Stream<Arguments> names() {
        return Stream.of(
                arguments("'[CameraRig] '", "[CameraRig] "),
                arguments("'it''s\n\n    here\n\n'", "it's\nhere\n"),
                arguments("\"\\u80CC\\u666F\\xE9 \\\n    1\"", "背景é 1"),
                arguments("wrapped\n    name", "wrapped name"),
                arguments("No #1", "No #1"),
                arguments("! '@home'", "@home"),
                arguments("", ""));
    }

    @ParameterizedTest
    @MethodSource("names")
    void unitysSpellingsOfTextAreRead(String written, String name) {
        write(SCENE, new UnityText().object(1, "NAME", 0).toString().replace("NAME", written));
        loadUnity();
        assertThat(paths()).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.01", "\n  m_Count: 1411200\n  m_Rate:\n    m_Denominator: 1\n    m_Numerator: 141120000"})
    void projectSettingsReachTheLoop(String step) {
        write(
                "ProjectSettings/TimeManager.asset",
                new UnityText()
                        .document(5, 1, "TimeManager", "Fixed Timestep: " + step, "Maximum Allowed Timestep: 0.1")
                        .toString());
        write(
                "ProjectSettings/TagManager.asset",
                new UnityText()
                        .document(78, 1, "TagManager", "layers:\n- Default\n- \n- Water")
                        .toString());
        write(
                "ProjectSettings/DynamicsManager.asset",
                new UnityText()
                        .document(
                                55,
                                1,
                                "PhysicsManager",
                                "m_LayerCollisionMatrix: fffdffff" + "f".repeat(64) + "feffffff" + "f".repeat(176))
                        .toString());
        meta("Assets/Witness.cs", "MonoImporter:\n  executionOrder: 100\n");
        load(new UnityText().object(1, "Late", 0).script(3, 1, "Assets/Witness.cs"));
        assertThat(report.entries()).isEmpty();
        assertThat(loop.time().fixedDeltaTime()).isEqualTo(0.01f);
        assertThat(loop.time().maximumDeltaTime()).isEqualTo(0.1);
        assertThat(loop.layers().name(2)).isEqualTo("Water");
        assertThat(IntStream.range(0, 32).filter(layer -> Physics.of(loop).isLayerCollisionIgnored(0, layer)))
                .containsExactly(9);

        List<String> woken = new ArrayList<>();
        loop.trace(event -> woken.add(event.type().getSimpleName()));
        loop.instantiate(Prefab.of("Pair", root -> {
            root.addComponent(new Witness());
            root.addComponent(new LoadingTest.Sleeper());
        }));
        assertThat(woken).containsExactly("Sleeper", "Witness");
    }

    static Stream<Arguments> damage() {
        String sound = new UnityText()
                .object(1, "A", 0, "m_LocalScale: {x: 1, y: 1, z: 1}")
                .toString();
        return Stream.of(
                arguments("\0\0\0\u0011\0\0", ": this is a binary file. If it is Unity's, set Project Settings"),
                arguments("version https://git-lfs.github.com/spec/v1\n", ": this is a Git LFS pointer"),
                arguments("", ": the file holds no Unity objects."),
                arguments(sound.replace("y: 1", "y: one"), ":11: expected a number, but found 'one'"),
                arguments(sound.substring(0, sound.length() - 6), ":11: "),
                arguments(sound.replace("&2", "&1"), ":7: the object on line 3 already has the id 1."),
                arguments(
                        new UnityText().object(1, "A", 4).object(3, "B", 2).toString(),
                        ":7: this transform has no root"));
    }

    @ParameterizedTest
    @MethodSource("damage")
    void aDamagedFileIsRefusedWithItsLine(String text, String message) {
        loop.createObject("Running");
        write(SCENE, text);
        assertThat(refusal(() -> loop.scenes().load(project().scene(Path.of(SCENE)))))
                .startsWith(SCENE + message);
        assertThat(paths()).containsExactly("Running");
    }

    @Test
    void theRootIsFoundAboveTheProjectWherePackagesLieBesideIt() throws IOException {
        write(".git/HEAD", "");
        write("game/ProjectSettings/ProjectVersion.txt", "");
        Path scene = write("game/Assets/Scenes/A.unity", "");
        assertThat(UnityProject.containing(scene).root()).isEqualTo(folder.toRealPath());
    }

    @Test
    void aPrefabBehindALinkOutOfTheRootIsNotRead() throws IOException {
        Path outside = Files.move(folder.resolve(GUARD), folder.resolveSibling("Guard.prefab"));
        Files.createSymbolicLink(folder.resolve(GUARD), outside);
        assertThat(refusal(() -> load(new UnityText().instance(1, GUARD, 0)))).contains("outside the root folder");
    }
}
