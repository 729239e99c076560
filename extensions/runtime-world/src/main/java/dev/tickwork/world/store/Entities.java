package dev.tickwork.world.store;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.world.rules.EntityRules;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every entity by id and by key, and the two lists of those that the next tick must look at. */
final class Entities {
    /** Those whose position, ACL, interest or possible writers changed. */
    final List<StoredEntity> changed = new ArrayList<>();
    /** Those whose viewers may have to change. */
    final List<StoredEntity> stale = new ArrayList<>();

    private final EntityTable byId = new EntityTable();
    private final Map<String, StoredEntity> byKey = new HashMap<>();
    private final Interner<List<Integer>, Layout> layouts;
    private final Interner<Acl.Key, Acl> acls = new Interner<>(Acl::new);
    private final Grid grid;

    Entities(Schema schema, Grid grid) {
        this.layouts = new Interner<>(ids -> new Layout(ids, schema));
        this.grid = grid;
    }

    int size() {
        return byId.size();
    }

    @Nullable
    StoredEntity find(long id) {
        return byId.get(id);
    }

    @Nullable
    StoredEntity findByKey(String key) {
        return byKey.get(key);
    }

    /** Visits all in an order that nothing may depend on. */
    void forEach(Consumer<? super StoredEntity> visitor) {
        grid.forEachIn(Area.EVERYWHERE, visitor);
    }

    /** Adds an entity that has passed the {@link EntityRules}. */
    StoredEntity add(long id, Entity source, String key) {
        Layout layout = layouts.get(List.copyOf(source.components().keySet()));
        Bytes[] data = source.components().values().toArray(Bytes[]::new);
        StoredEntity entity = new StoredEntity(
                id, layout, data, acls.get(new Acl.Key(data[layout.slotOf(EntityAcl.ID)], layout)), key);
        Bytes position = data[layout.slotOf(Position.ID)];
        entity.setData(layout.slotOf(Position.ID), position);
        entity.setData(layout.slotOf(EntityAcl.ID), entity.acl.key.data());
        entity.watches = Watch.allOf(entity);
        byId.add(entity);
        if (!key.isEmpty()) {
            byKey.put(key, entity);
        }
        place(entity, Position.CODEC.decode(position).coords());
        markChanged(entity);
        return entity;
    }

    void remove(StoredEntity entity) {
        entity.deleted = true;
        byId.remove(entity);
        byKey.remove(entity.key);
        grid.remove(entity);
    }

    void place(StoredEntity entity, Coordinates to) {
        entity.x = to.x();
        entity.y = to.y();
        entity.z = to.z();
        grid.place(entity);
    }

    void setAcl(StoredEntity entity, Bytes data) {
        entity.acl = acls.get(new Acl.Key(data, entity.layout));
        markChanged(entity);
    }

    void markChanged(StoredEntity entity) {
        if (!entity.changed) {
            entity.changed = true;
            changed.add(entity);
        }
        markStale(entity);
    }

    void markStale(StoredEntity entity) {
        if (!entity.stale) {
            entity.stale = true;
            stale.add(entity);
        }
    }
}
