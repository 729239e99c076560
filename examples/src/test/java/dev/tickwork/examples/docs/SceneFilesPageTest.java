package dev.tickwork.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.CapsuleCollider;
import dev.tickwork.core.collision.Physics;
import dev.tickwork.scenes.SceneFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads the page's YAML blocks as they stand there. */
class SceneFilesPageTest {
    private static final Path ROOT = Path.of(System.getProperty("tickwork.root"));

    private final GameLoop loop = GameLoop.create();

    @TempDir
    Path folder;

    static final class Guard extends Behaviour {
        public float speed;
    }

    @Test
    void firstBlockIsTheExamplesLevel() throws IOException {
        assertThat(ROOT.resolve("examples/src/main/resources/levels/keep.scene.yaml"))
                .content()
                .isEqualToNormalizingNewlines(block(1));
    }

    @Test
    void overridesChangeRemoveAndAdd() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("prefabs")).resolve("guard.prefab.yaml"), """
                tickwork: 1
                root:
                  name: Guard
                  components: {CapsuleCollider: {}, Guard: {speed: 1}}
                  children: [{name: Shield}, {name: Spear}]
                """);
        load(block(2));

        GameObject captain = loop.find("Captain");
        assertThat(captain.getComponent(CapsuleCollider.class)).isNull();
        assertThat(captain.requireComponent(Guard.class).speed).isEqualTo(3);
        assertThat(loop.find("Shield")).isNull();
        assertThat(loop.find("Captain/Spear/Banner").transform().lossyScale()).isEqualTo(new Vector3(1, 2, 1));
    }

    @Test
    void settingsReachTheLoop() throws IOException {
        load(block(3) + "objects: []\n");

        assertThat(loop.time().fixedDeltaTime()).isEqualTo(0.01f);
        assertThat(loop.layers().mask("Enemies", "Pickups")).isEqualTo(0b11 << 8);
        assertThat(Physics.of(loop).isLayerCollisionIgnored(8, 9)).isTrue();
    }

    private void load(String fragment) throws IOException {
        Files.writeString(folder.resolve("page.scene.yaml"), "tickwork: 1\n" + fragment);
        loop.scenes().load(SceneFiles.open(folder).register(Guard.class).scene("page.scene.yaml"));
    }

    private static String block(int number) throws IOException {
        return Files.readString(ROOT.resolve("docs/scene-files.md"))
                .split("```yaml\\R", -1)[number]
                .split("```", -1)[0];
    }
}
