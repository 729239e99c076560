package dev.tickwork.examples;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Scene;
import dev.tickwork.core.Transform;
import dev.tickwork.scenes.SceneFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How do I keep a level in a file? This one is loaded, played until its guard is at the gate, and saved. */
public final class LevelFile {
    private static final List<String> FILES = List.of("keep.scene.yaml", "guard.prefab.yaml");

    private LevelFile() {}

    /** Its public fields come from the prefab and from the scene. */
    public static final class Guard extends Behaviour {
        public float speed = 1;
        public @Nullable Transform post;

        @Override
        protected void update() {
            if (post != null) {
                transform()
                        .setPosition(transform().position().moveTowards(post.position(), speed * time().deltaTime()));
            }
        }
    }

    public static void main(String[] args) throws IOException {
        Path folder = copyOfTheLevel();
        SceneFiles files = SceneFiles.open(folder).register(Guard.class);
        try (GameLoop loop = GameLoop.create()) {
            Scene keep = loop.scenes().load(files.scene("keep.scene.yaml")).scene();
            for (int frame = 0; frame < 300; frame++) {
                loop.step(1 / 60.0);
            }
            files.save(keep, "keep.scene.yaml");
            System.out.print(Files.readString(folder.resolve("keep.scene.yaml")));
        } finally {
            for (String file : FILES) {
                Files.delete(folder.resolve(file));
            }
            Files.delete(folder);
        }
    }

    private static Path copyOfTheLevel() throws IOException {
        Path folder = Files.createTempDirectory("levels");
        for (String file : FILES) {
            try (InputStream resource = LevelFile.class.getResourceAsStream("/levels/" + file)) {
                Files.copy(resource, folder.resolve(file));
            }
        }
        return folder;
    }
}

/* Output:
tickwork: 1
objects:
  - name: Gate
    position: [0, 0, 6]
    components:
      BoxCollider:
        size: [4, 3, 1]
  - name: Sentry
    prefab: guard.prefab.yaml
    position: [0, 0, 6]
    components:
      Guard:
        post: Gate
*/
