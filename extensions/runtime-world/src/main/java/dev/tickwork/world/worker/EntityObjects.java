package dev.tickwork.world.worker;

import dev.tickwork.core.GameObject;
import dev.tickwork.core.Prefab;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.view.View;
import dev.tickwork.world.view.ViewedEntity;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes an object for each entity in view that has a prefab, and destroys it when the entity leaves. */
final class EntityObjects {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private final Worker worker;
    private final Map<String, Prefab> prefabs;
    private final Map<EntityId, EntityObject> objects = new HashMap<>();

    /** Those that have had their one chance of an object, whether or not they have one now. */
    private final Set<EntityId> considered = new HashSet<>();

    EntityObjects(Worker worker, Map<String, Prefab> prefabs) {
        this.worker = worker;
        this.prefabs = prefabs;
        worker.view.on(View.Change.ANY, this::follow);
        worker.view.on(View.Change.ENTITY_REMOVED, this::remove);
    }

    @Nullable
    GameObject find(EntityId id) {
        EntityObject object = objects.get(id);
        return object == null || object.gameObject().isDestroyed() ? null : object.gameObject();
    }

    private void follow(ViewedEntity entity) {
        EntityObject object = objects.get(entity.id());
        if (object != null) {
            placeOnce(object);
            Bindings.update(object.bindings);
        } else if (entity.has(Metadata.ID) && worker.isConnected() && considered.add(entity.id())) {
            create(entity);
        }
    }

    private void create(ViewedEntity entity) {
        EntityObject object = new EntityObject(worker.view, entity);
        String entityType = object.data(Metadata.TYPE).orElseThrow().entityType();
        Prefab prefab = prefabs.get(entityType);
        if (prefab == null) {
            LOG.debug("{} has no prefab for {}, of type '{}'", worker.id(), entity.id(), Checks.printable(entityType));
            return;
        }
        worker.loop().instantiate(Prefab.of(prefab.name(), root -> {
            root.dontDestroyOnLoad();
            objects.put(entity.id(), root.addComponent(object));
            prefab.applyTo(root);
            object.unplacedAt = root.transform().position();
            placeOnce(object);
        }));
    }

    /** Puts an object at its entity's position when that first comes into view, unless something has moved it since. */
    private static void placeOnce(EntityObject object) {
        if (object.unplacedAt == null || !object.entity.has(Position.ID)) {
            return;
        }
        if (!object.gameObject().isDestroyed() && object.transform().position().equals(object.unplacedAt)) {
            object.transform()
                    .setPosition(Poses.vectorOf(object.link.data(Position.TYPE).coords()));
        }
        object.unplacedAt = null;
    }

    private void remove(ViewedEntity entity) {
        considered.remove(entity.id());
        EntityObject object = objects.remove(entity.id());
        if (object != null) {
            object.gameObject().destroyImmediate();
        }
    }
}
