package dev.tickwork.cli.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwork.cli.Invocation;
import dev.tickwork.cli.Tickwork;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneCommandTest {
    private static final String PACKAGE = "--package=dev.tickwork.cli.scene";
    private static final String GUID = "0123456789abcdef0123456789abcdef";
    private static final String UNITY = """
            %YAML 1.1
            %TAG !u! tag:unity3d.com,2011:
            --- !u!1 &1
            GameObject:
              m_Name: Hero
              m_TagString: Player
            --- !u!4 &2
            Transform:
              m_GameObject: {fileID: 1}
              m_LocalPosition: {x: 1, y: 0.5, z: 0}
            --- !u!135 &3
            SphereCollider:
              m_GameObject: {fileID: 1}
              m_Radius: 2
            --- !u!114 &4
            MonoBehaviour:
              m_GameObject: {fileID: 1}
              m_Script: {fileID: 11500000, guid: 0123456789abcdef0123456789abcdef, type: 3}
              speed: 4
            """;

    @TempDir
    Path folder;

    @Test
    void showFindsTheProjectAndPrintsTheTreeAndTheReport() throws IOException {
        Invocation show = Invocation.of("scene", "show", unityScene());
        assertThat(show.exitCode()).isZero();
        assertThat(show.out()).startsWith("""
                Hero  (1, 0.5, 0)  tag=Player  [SphereCollider]

                Not brought over:
                  unmapped script: 1
                        1  Mover
                """);
    }

    @Test
    void tsvHasWorldPositionsAndBoundsAndKeepsNamesAsText() throws IOException {
        Path file = write("a.yaml", """
                objects:
                - name: "=A/B\\t\\e"
                  position: [1, 0, 0]
                  children:
                  - {name: 城, active: false, bounds: {size: [2, 2, 2]}, components: {BoxCollider: , Glow: }}
                """);
        Invocation show = Invocation.of("scene", "show", "--format", "tsv", file);
        assertThat(show.out().replace('\t', '|')).isEqualTo("""
                path|activeInHierarchy|tag|layer|x|y|z|minX|minY|minZ|maxX|maxY|maxZ|colliders|meshMinX|meshMinY|meshMinZ|meshMaxX|meshMaxY|meshMaxZ
                \\=A\\/B\\t\\u001b|true|Untagged|0|1|0|0|||||||||||||
                \\=A\\/B\\t\\u001b/城|false|Untagged|0|1|0|0|0.5|-0.5|-0.5|1.5|0.5|0.5|box:solid:on:0.5,-0.5,-0.5,1.5,0.5,0.5|0|-1|-1|2|1|1
                """);
        assertThat(show.err()).endsWith("1  Glow\n");
    }

    @Test
    void jsonHasTheObjectsAndTheReport() throws IOException {
        JsonObject json = JsonParser.parseString(Invocation.of("scene", "show", "--format=json", unityScene())
                        .out())
                .getAsJsonObject();
        assertThat(json.get("objects")).isEqualTo(JsonParser.parseString("""
                [{"path": "Hero", "name": "Hero", "depth": 0, "activeSelf": true, "activeInHierarchy": true, "tag": "Player",
                  "layer": 0, "position": [1, 0.5, 0], "bounds": {"min": [-1, -1.5, -2], "max": [3, 2.5, 2]},
                  "meshBounds": null, "components": ["SphereCollider"],
                  "colliders": [{"shape": "sphere", "trigger": false, "enabled": true, "static": true,
                                 "bounds": {"min": [-1, -1.5, -2], "max": [3, 2.5, 2]}}]}]
                """));
        assertThat(json.getAsJsonArray("report").get(0)).isEqualTo(JsonParser.parseString("""
                {"kind": "UNMAPPED_SCRIPT", "subject": "Mover", "count": 1, "file": "Assets/Scenes/Level.unity", "line": 15}
                """));
    }

    @Test
    void showWakesNothingAndTakesLayerNames() throws IOException {
        Path file = write("a.yaml", "objects: [{name: A, layer: Foes, components: {Walker: {failAt: 0}}}]");
        assertThat(Invocation.of("scene", "show", PACKAGE, "--layer", "8=Foes", file))
                .isEqualTo(new Invocation(0, "A  layer=Foes  [Walker]\n", ""));
    }

    @Test
    void aMistakeIsOneLineWithASuggestion() throws IOException {
        Path file = write("a.yaml", "objects:\n- components:\n    Wakler:");
        assertThat(Invocation.of("scene", "show", PACKAGE, file))
                .isEqualTo(new Invocation(
                        1,
                        "",
                        "tickwork: a.yaml:3: no component class is registered as 'Wakler'; did you mean 'Walker'?\n"));
        assertThat(Invocation.of("scene", "show", PACKAGE, "--debug", file).err())
                .contains("\tat dev.tickwork.");
    }

    @Test
    void aConvertedSceneRunsLikeItsOriginal() throws IOException {
        Path output = folder.resolve("out/level.yaml");
        String mapping = "--class=Mover=" + Walker.class.getName();
        assertThat(Invocation.of("scene", "convert", mapping, unityScene(), "-o", output)
                        .exitCode())
                .isZero();
        String expected = "Hero  (3, 0.5, 0)  tag=Player  [SphereCollider, Walker]\n";
        String shown = Invocation.of("scene", "show", mapping, unityScene()).out();
        String report = shown.substring(shown.indexOf("\nNot brought over:"));
        assertThat(Invocation.of("scene", "run", mapping, unityScene(), "--frames=2", "--fps=4", "--show=tree")
                        .out())
                .isEqualTo(expected + report);
        assertThat(Invocation.of("scene", "run", PACKAGE, output, "--frames=2", "--fps=4", "--show=tree"))
                .isEqualTo(new Invocation(0, expected, "Frames run: 2\n"));
    }

    @Test
    void convertReplacesAFileOnlyByForce() throws IOException {
        Path output = write("mine.yaml", "precious");
        assertThat(Invocation.of("scene", "convert", unityScene(), "-o", output))
                .isEqualTo(new Invocation(
                        1, "", "tickwork: mine.yaml: the file exists already. Give --force to replace it.\n"));
        assertThat(output).hasContent("precious");
        assertThat(Invocation.of("scene", "convert", unityScene(), "-o", output, "--force")
                        .exitCode())
                .isZero();
        assertThat(output).content().contains("name: Hero");
    }

    @Test
    void runTracesProfilesAndStopsAtQuit() throws IOException {
        Path file = write("a.yaml", "objects: [{name: A, components: {Walker: {quitAt: 2}}}]");
        assertThat(Invocation.of("scene", "run", PACKAGE, file, "--frames=9", "--trace")
                        .out()
                        .lines())
                .containsExactly(
                        "0 BETWEEN_FRAMES A Walker.awake", "1 UPDATE A Walker.update", "2 UPDATE A Walker.update");
        assertThat(Invocation.of("scene", "run", PACKAGE, file, "--profile").out())
                .contains("over 2 frames", "  Walker\n");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
    void aSignalEndsARunInOrder() throws IOException, InterruptedException {
        Path file = write("a.yaml", "objects: [{name: A, components: {BoxCollider: }}]");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Tickwork.class.getName(),
                        "scene",
                        "run",
                        "--trace",
                        "--profile",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = run.inputReader(UTF_8)) {
            assertThat(output.lines()
                            .filter(line -> line.startsWith("Running in real time"))
                            .findFirst())
                    .isPresent();
            run.toHandle().destroy();
            assertThat(output.lines().toList())
                    .contains("By phase")
                    .last()
                    .asString()
                    .endsWith("A BoxCollider.onDestroy");
        } finally {
            run.destroyForcibly().waitFor();
        }
    }

    @Test
    void runWithTheInspectorStepsTheSameFrames() throws IOException {
        Path file = write("a.yaml", "objects: [{name: A, components: {Walker: {speed: 1}}}]");
        Invocation watched =
                Invocation.of("scene", "run", PACKAGE, file, "--frames=3", "--show=tsv", "--inspector-port=0");
        assertThat(watched.err()).contains("http://", "Frames run: 3");
        assertThat(watched.out())
                .isEqualTo(Invocation.of("scene", "run", PACKAGE, file, "--frames=3", "--show=tsv")
                        .out());
    }

    @Test
    void runListsWhatAUnitySceneLost() throws IOException {
        String json = Invocation.of("scene", "run", unityScene(), "--frames=1", "--show=json")
                .out();
        assertThat(json).contains("UNMAPPED_SCRIPT", "Mover");
    }

    @Test
    void largeNumbersAreSpelledAlikeOnEveryJdk() {
        assertThat(Cells.number(33_871_888f)).isEqualTo("33871890");
    }

    @Test
    void aCallbackThatThrowsFailsTheRunUnlessItKeepsGoing() throws IOException {
        Path file = write("a.yaml", "objects: [{components: {Walker: {failAt: 2}}}]");
        assertThat(Invocation.of("scene", "run", PACKAGE, file, "--frames=3"))
                .isEqualTo(new Invocation(1, "", "tickwork: frame 2: java.lang.IllegalStateException: stumbled\n"));
        assertThat(Invocation.of("scene", "run", PACKAGE, file, "--frames=3", "--keep-going")
                        .exitCode())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "2, run a.yaml --frames=-1, --frames must be at least 0",
        "2, run a.yaml --fps=0, --fps must be finite and above 0",
        "2, show a.yaml --format=xml, expected one of",
        "2, convert a.yaml, FILE must end in .unity or .prefab",
        "1, show a.yaml, a.yaml: there is no such file",
        "1, show a.yaml --class=no.Such, there is no class no.Such",
        "1, show a.yaml --class=java.lang.String, is not a Component",
        "1, run a.yaml -cp nowhere, nowhere: no such file or folder"
    })
    void aWrongCommandLineNamesItsCause(int exitCode, String words, String message) {
        Invocation wrong = Invocation.of((Object[]) ("scene " + words).split(" ", -1));
        assertThat(wrong.exitCode()).isEqualTo(exitCode);
        assertThat(wrong.err()).contains(message);
    }

    private Path unityScene() throws IOException {
        write("ProjectSettings/ProjectVersion.txt", "");
        write("Assets/Mover.cs.meta", "guid: " + GUID);
        return write("Assets/Scenes/Level.unity", UNITY);
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
