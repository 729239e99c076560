package dev.tickwork.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.SceneSource;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.scenes.asset.UnityFile;
import dev.tickwork.scenes.text.Folder;
import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.text.Text;
import dev.tickwork.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Public projects, against what an independent reader computed from them in double precision. */
class RealUnityScenesTest {
    private static final Pattern UNKNOWABLE = Pattern.compile("model|reparented");
    private static final double RELATIVE_TOLERANCE = 2e-6;
    private static final double ABSOLUTE_TOLERANCE = 2e-5;

    /** One object: all that must be equal as text, and the numbers that must be close. */
    record Row(String key, List<Double> numbers) {
        boolean isCloseTo(Row other) {
            double largest = numbers.stream().mapToDouble(Math::abs).max().orElse(0);
            return IntStream.range(0, numbers.size())
                    .allMatch(index -> Math.abs(numbers.get(index) - other.numbers.get(index))
                            <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * largest);
        }
    }

    static Stream<Arguments> files() throws IOException {
        List<Arguments> files = new ArrayList<>();
        for (Path expected : walk(SharedData.resolve("unity-expected"), ".*\\.tsv")) {
            Path root = SharedData.resolve("unity-projects")
                    .resolve(expected.getParent().getFileName());
            String name = expected.getFileName().toString().replace(".tsv", "");
            List<Path> scenes = walk(root, Pattern.quote(name) + "\\.unity");
            files.add(Arguments.of(
                    name,
                    root,
                    scenes.isEmpty()
                            ? walk(root, Pattern.quote(name) + "\\.prefab").get(0)
                            : scenes.get(0),
                    expected));
        }
        assertThat(files).hasSize(31);
        return files.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void everyObjectMatchesAndSurvivesConversion(String name, Path root, Path file, Path expected, @TempDir Path folder)
            throws IOException {
        UnityScene scene = UnityProject.containing(file).scene(file);
        List<Row> actual = rowsOf(scene);
        List<String> lines = Files.readAllLines(expected).stream().skip(1).toList();
        List<Row> unmatched = new ArrayList<>(actual);
        List<Row> missing = new ArrayList<>();
        for (String line : lines) {
            String[] cells = line.split("\t", -1);
            if (!UNKNOWABLE.matcher(cells[14]).find()) {
                Row wanted = parse(cells);
                unmatched.stream()
                        .filter(row -> row.key.equals(wanted.key) && wanted.isCloseTo(row))
                        .findFirst()
                        .ifPresentOrElse(unmatched::remove, () -> missing.add(wanted));
            }
        }
        assertThat(missing).as("rows of %s not among %s", name, unmatched).isEmpty();
        assertThat(actual).hasSameSizeAs(lines);

        Path converted = folder.resolve("converted.yaml");
        UnityProject.open(root).scene(file).convert(converted);
        assertThat(rowsOf(SceneFiles.open(folder).scene(converted))).isEqualTo(actual);
    }

    @Test
    void everyFieldOfEveryTextFileParses() throws IOException {
        Folder projects = new Folder(SharedData.resolve("unity-projects"));
        long documents = 0;
        for (Path file : walk(projects.path(), ".*\\.(unity|prefab|asset)")) {
            Text text = projects.read(projects.nameOf(file));
            if (text.obstacle() == null) {
                documents += UnityFile.of(text, false).documents().stream()
                        .filter(document -> document.fields() instanceof Node.Mapping)
                        .count();
            }
        }
        assertThat(documents).isEqualTo(10_044);
    }

    @Test
    void aMappedScriptGetsThePrefabsValuesAndTheScenesOverrides() throws IOException {
        Path root = SharedData.resolve("unity-projects").resolve("MirrorNetworking+Mirror");
        Path file = walk(root, "MirrorAdditiveLevelsSubLevel1\\.unity").get(0);
        try (GameLoop loop = GameLoop.create()) {
            loop.scenes()
                    .load(UnityProject.open(root).script("Portal", Portal.class).scene(file));
            Portal portal = loop.findObjectOfType(Portal.class);
            assertThat(portal.startPosition).isEqualTo(new Vector3(-5, 1.02f, 10));
            assertThat(portal.label).isSameAs(loop.find("Portal/Label_TMP"));
        }
    }

    static class Portal extends Behaviour {
        public Vector3 startPosition;
        public GameObject label;
    }

    private static List<Row> rowsOf(SceneSource source) {
        try (GameLoop loop = GameLoop.create()) {
            List<Row> rows = new ArrayList<>();
            loop.scenes().load(source).scene().rootObjects().forEach(root -> collect(root, "", rows));
            return rows;
        }
    }

    private static void collect(GameObject object, String above, List<Row> rows) {
        String path = above
                + object.name()
                        .replace("\\", "\\\\")
                        .replace("/", "\\/")
                        .replace("\t", "\\t")
                        .replace("\n", "\\n");
        StringBuilder key =
                new StringBuilder(path + "|" + object.activeInHierarchy() + "|" + object.tag() + "|" + object.layer());
        List<Vector3> points = new ArrayList<>(List.of(object.transform().position()));
        for (Collider collider : object.getComponents(Collider.class)) {
            key.append('|')
                    .append(collider.getClass()
                            .getSimpleName()
                            .replace("Collider", "")
                            .toLowerCase(Locale.ROOT));
            key.append(collider.isTrigger() ? ":trigger" : ":solid").append(collider.isEnabled() ? ":on" : ":off");
            points.addAll(List.of(collider.bounds().min(), collider.bounds().max()));
        }
        rows.add(new Row(
                key.toString(),
                points.stream()
                        .flatMap(point -> Stream.of(point.x() + 0d, point.y() + 0d, point.z() + 0d))
                        .toList()));
        object.transform().children().forEach(child -> collect(child.gameObject(), path + "/", rows));
    }

    private static Row parse(String[] cells) {
        StringBuilder key = new StringBuilder(String.join("|", List.of(cells).subList(0, 4)));
        List<String> numbers = new ArrayList<>(List.of(cells).subList(4, 7));
        for (String collider : cells[13].isEmpty() ? new String[0] : cells[13].split(";", -1)) {
            int colon = collider.lastIndexOf(':');
            key.append('|').append(collider, 0, colon);
            numbers.addAll(List.of(collider.substring(colon + 1).split(",", -1)));
        }
        return new Row(key.toString(), numbers.stream().map(Double::valueOf).toList());
    }

    private static List<Path> walk(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        }
    }
}
