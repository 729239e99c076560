package dev.tickwork.bench.scenes;

import static java.util.Objects.requireNonNull;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.SceneSource;
import dev.tickwork.scenes.SceneFiles;
import dev.tickwork.scenes.UnityProject;
import dev.tickwork.scenes.UnityScene;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * A generated level in each format: groups of a root and nine children. Every object has a position and a box collider,
 * and every third one a script that refers to its group's root.
 */
enum Level {
    TICKWORK("level.yaml") {
        @Override
        void writeObject(Writer out, int number, Vector3 position) throws IOException {
            String script = """
                        Sentry:
                          speed: 2.5
                          faction: Red
                          post: Object %d
                    """.formatted(rootOf(number));
            String text = """
                    - name: Object %d
                      position: [%s, %s, %s]
                      components:
                        BoxCollider:
                          static: true
                          size: [1, 2, 1]
                    """.formatted(number, position.x(), position.y(), position.z());
            text += (number % SCRIPTED == 0 ? script : "") + (number % GROUP == 0 ? "  children:\n" : "");
            out.write(number == 0 ? "tickwork: 1\nobjects:\n" : "");
            out.write(text.indent(number % GROUP == 0 ? 2 : 6));
        }

        @Override
        SceneSource open(Path file) {
            return SceneFiles.open(folderOf(file)).register(Sentry.class).scene(file);
        }
    },
    UNITY("level.unity") {
        @Override
        void writeObject(Writer out, int number, Vector3 position) throws IOException {
            UnityLevel.writeObject(out, number, position);
        }

        @Override
        SceneSource open(Path file) {
            UnityScene scene = UnityProject.open(folderOf(file))
                    .script("Sentry", Sentry.class)
                    .scene(file);
            // Asking for the report reads the file, and keeps its summary out of the log.
            scene.report();
            return scene;
        }
    };

    static final int GROUP = 10;
    static final int SCRIPTED = 3;
    private static final float SPREAD = 1000;

    private final String fileName;

    Level(String fileName) {
        this.fileName = fileName;
    }

    abstract void writeObject(Writer out, int number, Vector3 position) throws IOException;

    /** A source that shares nothing with an earlier one. */
    abstract SceneSource open(Path file);

    /** Writes a level into a folder; {@code objects} is a multiple of ten. */
    Path write(Path folder, int objects) throws IOException {
        Files.writeString(folder.resolve("Sentry.cs.meta"), "guid: " + UnityLevel.SCRIPT_GUID);
        Path file = folder.resolve(objects + "-" + fileName);
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int number = 0; number < objects; number++) {
                writeObject(out, number, new Vector3(random.nextFloat() * SPREAD, 0.5f, random.nextFloat() * SPREAD));
            }
        }
        return file;
    }

    static int rootOf(int number) {
        return number - number % GROUP;
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.getParent());
    }
}
