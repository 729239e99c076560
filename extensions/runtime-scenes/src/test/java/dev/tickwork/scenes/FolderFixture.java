package dev.tickwork.scenes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Scene;
import dev.tickwork.core.Transform;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.scenes.game.Patrol;
import dev.tickwork.scenes.report.SceneFileException;
import dev.tickwork.scenes.text.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An empty folder and a loop, for tests that write their own files. */
abstract class FolderFixture {
    static final String GAME = "dev.tickwork.scenes.game";
    static final String LEVEL = "level.yaml";

    final GameLoop loop = GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build();
    Path folder;
    SceneFiles files;

    @BeforeEach
    void openFolder(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("root"));
        files = SceneFiles.open(folder).registerPackage(GAME);
    }

    @AfterEach
    void closeLoop() {
        loop.close();
    }

    Path write(String file, String text) {
        return write(file, text.getBytes(UTF_8));
    }

    Path write(String file, byte[] bytes) {
        try {
            Path path = new Folder(folder).resolve(file);
            Files.createDirectories(path.getParent());
            return Files.write(path, bytes);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    String read(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    Scene load(String text) {
        write(LEVEL, text);
        return reload();
    }

    Scene reload() {
        return loop.scenes().load(files.scene(LEVEL)).scene();
    }

    String saved() {
        files.save(loop.scenes().active(), LEVEL);
        return read(LEVEL);
    }

    /** Copies the files of format 1 here, with their scene as the level. */
    Scene loadKeptFiles() {
        write("prefabs/guard.prefab.yaml", kept("prefabs/guard.prefab.yaml"));
        write("prefabs/captain.prefab.yaml", kept("prefabs/captain.prefab.yaml"));
        return load(kept("castle.scene.yaml"));
    }

    static String kept(String file) {
        try (InputStream input = FolderFixture.class.getResourceAsStream("/format-1/" + file)) {
            return new String(input.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    static String refusal(Runnable attempt) {
        SceneFileException refused = catchThrowableOfType(SceneFileException.class, attempt::run);
        assertThat(refused).as("the refusal").isNotNull();
        return refused.getMessage();
    }

    /** The object at a path, active or not. */
    GameObject at(String path) {
        return objects()
                .filter(object -> pathOf(object).equals(path))
                .findFirst()
                .orElseThrow();
    }

    <T> T at(String path, Class<T> type) {
        return at(path).requireComponent(type);
    }

    List<String> paths() {
        return objects().map(FolderFixture::pathOf).toList();
    }

    /** All that a file says of the loop's objects, found without the code that saves them. */
    List<String> state() {
        return objects().map(FolderFixture::stateOf).toList();
    }

    Stream<GameObject> objects() {
        return loop.rootObjects().stream().flatMap(FolderFixture::subtree);
    }

    private static Stream<GameObject> subtree(GameObject object) {
        return Stream.concat(
                Stream.of(object),
                object.transform().children().stream().flatMap(child -> subtree(child.gameObject())));
    }

    private static String pathOf(GameObject object) {
        Transform parent = object.transform().parent();
        return parent == null ? object.name() : pathOf(parent.gameObject()) + "/" + object.name();
    }

    private static String stateOf(GameObject object) {
        Transform transform = object.transform();
        return List.of(
                        pathOf(object),
                        object.activeSelf(),
                        object.tag(),
                        object.layer(),
                        transform.localPosition(),
                        transform.localScale(),
                        transform.localBounds(),
                        object.getComponents(Behaviour.class).stream()
                                .map(FolderFixture::stateOf)
                                .toList())
                .toString();
    }

    private static String stateOf(Behaviour behaviour) {
        String fields = "";
        if (behaviour instanceof Patrol patrol) {
            boolean aimless =
                    patrol.target == null || patrol.target.gameObject().isDestroyed();
            fields = patrol.speed + " " + (aimless ? null : pathOf(patrol.target.gameObject()));
        } else if (behaviour instanceof SphereCollider sphere) {
            fields = sphere.radius() + " " + sphere.isTrigger();
        }
        return behaviour.getClass().getSimpleName() + " " + behaviour.isEnabled() + " " + fields;
    }
}
