package dev.tickwork.bench.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.core.GameLoop;
import dev.tickwork.core.collision.BoxCollider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelTest {
    @TempDir
    Path folder;

    @Test
    void bothFormatsHoldTheSameLevel() throws IOException {
        assertThat(objectsOf(Level.TICKWORK)).hasSize(30).isEqualTo(objectsOf(Level.UNITY));
    }

    private List<String> objectsOf(Level level) throws IOException {
        try (GameLoop loop = GameLoop.create()) {
            loop.scenes().load(level.open(level.write(folder, 30)));
            assertThat(loop.findObjectsOfType(Sentry.class))
                    .hasSize(10)
                    .allSatisfy(sentry ->
                            assertThat(sentry.post).isSameAs(sentry.transform().root()));
            return loop.findObjectsOfType(BoxCollider.class).stream()
                    .map(box -> box.gameObject().path() + box.bounds() + box.isStatic())
                    .toList();
        }
    }
}
