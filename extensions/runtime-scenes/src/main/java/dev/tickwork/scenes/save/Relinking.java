package dev.tickwork.scenes.save;

import dev.tickwork.core.GameObject;
import dev.tickwork.scenes.format.Declared;
import dev.tickwork.scenes.format.Document;
import dev.tickwork.scenes.format.Expansion;
import dev.tickwork.scenes.format.ObjectSpec;
import dev.tickwork.scenes.format.Origins;
import dev.tickwork.scenes.format.Scope;
import dev.tickwork.scenes.plan.Draft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes an instance that was saved over its own prefab an instance of the new text. What it had added is the prefab's
 * now, and its scene would otherwise add it again.
 */
final class Relinking {
    private Relinking() {}

    static void run(GameObject root, Scope old, Document written) {
        // Live fields hold the prefabs of the old reading, and baselines those of the new.
        written.prefabFiles().putAll(old.document().prefabFiles());
        old.document().prefabFiles().putAll(written.prefabFiles());
        ObjectSpec placement = old.placement();
        String id = Origins.of(root.loop()).originOf(root).id();
        link(
                root,
                new Expansion(written).plan().roots().get(0),
                new Object(),
                id == null && placement != null ? placement.id() : id);
    }

    /** Saving keeps every child in its place, so the two trees have one shape. */
    private static void link(GameObject object, Draft draft, Object build, @Nullable String id) {
        Origins.of(object.loop()).note(object, new Origins.Origin((Declared) draft, build, id));
        List<GameObject> children = Outline.childrenOf(object);
        for (int index = 0; index < children.size(); index++) {
            link(children.get(index), draft.children.get(index), build, null);
        }
    }
}
