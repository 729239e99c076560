package dev.tickwork.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalTest extends FolderFixture {
    private static final String COMPONENTS = "objects:\n- name: A\n  components:\n    ";

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("", "1: a scene needs 'objects:', and a prefab 'root:', but this has neither"),
                arguments(
                        "tickwork: 2\nnovelty: 1",
                        "1: the file is of format 2, and this release reads up to 1. Update Tickwork."),
                arguments(
                        "objects:\n- name: A\n  postion: [1, 2, 3]",
                        "3: An object has no field 'postion'; did you mean 'position'?"),
                arguments(
                        "objects:\n- position: [1, 2]",
                        "2: expected three numbers, as in [0, 1.5, 0], but found a list of 2"),
                arguments("objects:\n- position: [1, .nan, 2]", "2: the numbers of a transform must be finite"),
                arguments("objects:\n- layer: 32", "2: expected a whole number from 0 to 31, but found '32'"),
                arguments("objects:\n- layer: Defualt", "2: no layer is named 'Defualt'; did you mean 'Default'?"),
                arguments("objects:\n- name: A\n  name: B", "3: 'name' is already given on line 2."),
                arguments("objects:\n- id: a\n- id: a", "3: the object on line 2 already has the id 'a'"),
                arguments("objects:\n- name: A\n\tactive: false", "3: this is not valid YAML: "),
                arguments("objects:\n- name: A\u0001", "2: YAML allows U+0001 only as an escape"),
                arguments(
                        "objects:\n- &a {name: A}\n- *a",
                        "3: YAML tags (!) and aliases (*) are not part of this format."),
                arguments(
                        "objects:\n- !!java.io.File {}",
                        "2: YAML tags (!) and aliases (*) are not part of this format."),
                arguments("objects: []\n---\nobjects: []", "2: a second YAML document begins here"),
                arguments("settings:\n  fixedDeltaTime: 0\nobjects: []", "2: "),
                arguments(
                        COMPONENTS + "Patorl:",
                        "4: no component class is registered as 'Patorl'; did you mean 'Patrol'?"),
                arguments(
                        COMPONENTS + "java.lang.Thread:", "4: no component class is registered as 'java.lang.Thread'."),
                arguments(COMPONENTS + Unlisted.class.getName() + ":", "4: no component class is registered as "),
                arguments(
                        COMPONENTS + "Patrol:\n      sped: 1", "5: Patrol has no field 'sped'; did you mean 'speed'?"),
                arguments(COMPONENTS + "Patrol:\n      scratch: 1", "5: the field 'scratch' of Patrol is not stored."),
                arguments(
                        COMPONENTS + "Patrol:\n      speed: 1,5",
                        "5: expected a number with a decimal point and no comma"),
                arguments(COMPONENTS + "Patrol:\n      speed: 1e99", "5: expected a number that fits a float"),
                arguments(COMPONENTS + "Patrol:\n      laps: 1.5", "5: expected a whole number, but found '1.5'"),
                arguments(
                        COMPONENTS + "Patrol:\n      target: a",
                        "5: no object of level.yaml has the id 'a'; did you mean 'A'?"),
                arguments(COMPONENTS + "Spawner:\n      leader: A", "5: 'A' has no Patrol"),
                arguments(COMPONENTS + "Patrol: {target: A}\n- name: A", "4: several objects of level.yaml go by 'A'."),
                arguments(
                        COMPONENTS + "Everything:\n      mood: ANGRI",
                        "5: Mood has no constant 'ANGRI'; did you mean 'ANGRY'?"),
                arguments(
                        COMPONENTS + "Everything:\n      drop: {count: -1}",
                        "5: cannot make a Drop: java.lang.IllegalArgumentException: count is negative"),
                arguments(
                        COMPONENTS + "SphereCollider:\n      radius: -1", "5: cannot set 'radius' of SphereCollider: "),
                arguments(
                        COMPONENTS + "Fragile:",
                        "4: cannot make a Fragile: java.lang.IllegalStateException: no licence"),
                arguments(
                        "objects:\n- prefab: crat.yaml",
                        "2: the prefab crat.yaml: there is no such file; did you mean 'crate.yaml'?"),
                arguments(
                        "objects:\n- prefab: crate.yaml\n  overrides:\n    Lidd: removed",
                        "4: no object of crate.yaml has the id 'Lidd'; did you mean 'Lid'?"),
                arguments("objects:\n- prefab: ../outside.yaml", "2: '../outside.yaml' is outside the root folder"),
                arguments("objects:\n- prefab: ..\\outside.yaml", "2: '..\\outside.yaml' is outside the root folder"),
                arguments("objects:\n- prefab: /outside.yaml", "2: '/outside.yaml' is an absolute path"),
                arguments(
                        "root:\n  children:\n  - prefab: level.yaml",
                        "3: prefabs contain each other in a cycle: level.yaml -> level.yaml"),
                arguments(
                        "version https://git-lfs.github.com/spec/v1\noid sha256:0\n",
                        " this is a Git LFS pointer, not the file itself. Run "),
                arguments(
                        new UnityText().object(1, "A", 0).toString(),
                        " this is one of Unity's files. Open it with UnityProject."));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void anErrorGivesFileLineAndCauseAndLeavesTheRunningScene(String text, String message) {
        write("crate.yaml", "root: {children: [{name: Lid}]}");
        Scene running = load("objects: [{name: Running}]");
        assertThat(refusal(() -> load(text))).startsWith("level.yaml:" + message);
        assertThat(loop.scenes().loaded()).containsExactly(running);
        assertThat(paths()).containsExactly("Running");
    }

    @Test
    void aLoadThatFailsLateChangesNoSetting() {
        refusal(() -> load("settings: {fixedDeltaTime: 1, layers: {3: X}}\n" + COMPONENTS + "Fragile:"));
        assertThat(loop.time().fixedDeltaTime()).isEqualTo(0.02f);
        assertThat(loop.layers().name(3)).isEmpty();
    }

    @Test
    void anErrorInAPrefabNamesThePrefab() {
        write("a/p.yaml", "root:\n  nmae: P");
        assertThat(refusal(() -> load("objects: [{prefab: a/p.yaml}]"))).startsWith("a/p.yaml:2: ");
    }

    @Test
    void aLinkDoesNotLeadOutOfTheRoot() throws IOException {
        Path outside = Files.writeString(folder.resolveSibling("outside.yaml"), "root: {}");
        Files.createSymbolicLink(folder.resolve("up"), folder.getParent());
        assertThat(refusal(() -> load("objects: [{prefab: up/outside.yaml}]"))).contains("outside the root folder");
        assertThat(refusal(() -> files.prefab(outside))).contains("outside the root folder");
        assertThat(refusal(() -> files.save(loop.scenes().active(), "up/outside.yaml")))
                .contains("outside the root folder");
        assertThat(outside).hasContent("root: {}");
    }

    static class Unlisted extends Behaviour {}
}
