package dev.tickwork.scenes.save;

import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Layers;
import dev.tickwork.core.Scene;
import dev.tickwork.core.SceneSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A scratch scene in which things can be built and looked at. Nothing in it ever wakes. */
final class Rehearsal {
    private Rehearsal() {}

    /** Runs {@code work} in a loop of its own, which has the layer names of {@code like} if that is given. */
    static <T> T run(@Nullable GameLoop like, Function<Scene, T> work) {
        List<T> result = new ArrayList<>();
        try (GameLoop scratch = GameLoop.create()) {
            for (int layer = 0; layer < Layers.COUNT && like != null; layer++) {
                scratch.layers().setName(layer, like.layers().name(layer));
            }
            scratch.scenes().load(SceneSource.of("Rehearsal", scene -> {
                result.add(work.apply(scene));
                scene.rootObjects().forEach(GameObject::destroyImmediate);
            }));
        }
        return result.get(0);
    }
}
