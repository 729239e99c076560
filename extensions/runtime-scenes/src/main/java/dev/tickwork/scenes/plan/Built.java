package dev.tickwork.scenes.plan;

import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Layers;
import dev.tickwork.core.Transform;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects and components that one build of a {@link Plan} made. */
public final class Built {
    final GameObject[] objects;
    final Component[] components;
    private final Map<String, Integer> layers = new HashMap<>();

    Built(int objectCount, int componentCount) {
        objects = new GameObject[objectCount];
        components = new Component[componentCount];
    }

    public GameObject objectOf(Draft draft) {
        return objects[draft.index];
    }

    public Component componentOf(Part part) {
        return components[part.index];
    }

    int numberOf(Layer layer, Settings settings, Layers ofLoop) {
        return layer.name() == null
                ? layer.number()
                : layers.computeIfAbsent(layer.name(), unseen -> layer.resolve(settings.layers(), ofLoop));
    }

    /** What a reference to something that an instance has removed gives is null. */
    @Nullable
    Object find(Target target, Class<?> type) {
        Part part = target.part();
        if (target.object().index < 0 || (part != null && part.index < 0)) {
            return null;
        }
        if (part != null) {
            return componentOf(part);
        }
        GameObject object = objectOf(target.object());
        return type == Transform.class ? object.transform() : object;
    }
}
