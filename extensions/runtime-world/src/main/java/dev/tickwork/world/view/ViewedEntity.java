package dev.tickwork.world.view;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.tickwork.schema.wire.EntityId;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One stay of an entity in a view. If the entity leaves and comes back, that is another. */
public final class ViewedEntity {
    private final EntityId id;

    /** Each that was ever seen or asked for, so that callbacks outlast their component's absence. */
    private final IntObjectHashMap<ViewedComponent> components = new IntObjectHashMap<>();

    boolean inView = true;

    ViewedEntity(EntityId id) {
        this.id = id;
    }

    public EntityId id() {
        return id;
    }

    public boolean isInView() {
        return inView;
    }

    public boolean has(int componentId) {
        ViewedComponent component = components.get(componentId);
        return component != null && component.inView;
    }

    public boolean canWrite(int componentId) {
        return has(componentId) && component(componentId).authority.canWrite();
    }

    ViewedComponent component(int componentId) {
        ViewedComponent component = components.get(componentId);
        if (component == null) {
            component = new ViewedComponent(this, componentId);
            components.put(componentId, component);
        }
        return component;
    }

    /** Those in view, from the highest id down, which is the order of leaving. */
    List<ViewedComponent> lastToFirst() {
        return IntStream.of(components.keys().toArray())
                .filter(this::has)
                .mapToObj(this::component)
                .sorted(Comparator.comparingInt(component -> -component.id))
                .toList();
    }
}
