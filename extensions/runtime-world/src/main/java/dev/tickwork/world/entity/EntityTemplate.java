package dev.tickwork.world.entity;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.world.component.ComponentData;
import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.ComponentInterest;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Interest;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.Persistence;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.WorkerAttributeSet;
import dev.tickwork.world.standard.WorkerRequirementSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Puts an entity together. It is mutable, and can make any number of entities.
 *
 * <pre>{@code
 * EntityTemplate.of("HealthPack", new Coordinates(5, 0, 0), "GameLogic")
 *         .add(new HealthPickup(true, 25), "GameLogic")
 *         .readableBy("Client")
 *         .persistent();
 * }</pre>
 *
 * <p>Writers and readers are named by an attribute: a layer, or {@link Access#workerId}. Whoever may write a component
 * is also put on the read ACL, since nobody gets authority over what they may not read.
 */
public final class EntityTemplate {
    private final Map<Integer, Bytes> components = new TreeMap<>();
    private final Map<Integer, WorkerRequirementSet> writers = new TreeMap<>();
    private final Set<WorkerAttributeSet> readers = new LinkedHashSet<>();
    private final Map<Integer, List<ComponentInterest.Query>> interest = new TreeMap<>();

    private EntityTemplate() {}

    /**
     * Begins an entity with {@code Metadata} and {@code Position}.
     *
     * @param entityType what picks its prefab
     * @param writer who may write its position, its ACL and its interest
     */
    public static EntityTemplate of(String entityType, Coordinates position, String writer) {
        return new EntityTemplate()
                .add(new Metadata(entityType))
                .add(new Position(Checks.finite("position", position)), writer)
                .writableBy(EntityAcl.TYPE, Access.anyOf(writer))
                .writableBy(Interest.TYPE, Access.anyOf(writer));
    }

    /** Adds a component that nobody writes, or replaces the data of one and keeps its writer. */
    public <D extends ComponentData<D>> EntityTemplate add(D data) {
        int id = data.componentType().id();
        if (id == EntityAcl.ID || id == Interest.ID) {
            throw new IllegalArgumentException(
                    "A template makes " + data.componentType() + " itself: use readableBy, writableBy and interest");
        }
        components.put(id, data.componentType().codec().encode(data));
        return this;
    }

    public <D extends ComponentData<D>> EntityTemplate add(D data, String writer) {
        return add(data).writableBy(data.componentType(), Access.anyOf(writer));
    }

    /** Replaces who may write a component. */
    public EntityTemplate writableBy(ComponentType<?, ?> type, WorkerRequirementSet requirement) {
        requirePresent(type);
        writers.put(type.id(), requirement);
        return this;
    }

    /** Lets workers with any of these attributes see it too. */
    public EntityTemplate readableBy(String... attributes) {
        return readableBy(Access.anyOf(attributes));
    }

    public EntityTemplate readableBy(WorkerRequirementSet requirement) {
        readers.addAll(requirement.attributeSet());
        return this;
    }

    /** Has snapshots keep it. */
    public EntityTemplate persistent() {
        return add(new Persistence());
    }

    /** Shows the results of these queries to whoever has authority over a component, which must have been added. */
    public EntityTemplate interest(ComponentType<?, ?> writerOf, Query... queries) {
        requirePresent(writerOf);
        Stream.of(queries)
                .map(Query::toData)
                .forEachOrdered(interest.computeIfAbsent(writerOf.id(), id -> new ArrayList<>())::add);
        return this;
    }

    /** The data of a component that has been added. */
    public <D extends ComponentData<D>> Optional<D> get(ComponentType<D, ?> type) {
        return type.in(toEntity());
    }

    public Entity toEntity() {
        Map<Integer, Bytes> all = new TreeMap<>(components);
        Map<Integer, WorkerRequirementSet> writeAcl = new TreeMap<>(writers);
        if (interest.isEmpty()) {
            writeAcl.remove(Interest.ID);
        } else {
            Map<Integer, ComponentInterest> queries = new TreeMap<>();
            interest.forEach((id, list) -> queries.put(id, new ComponentInterest(list)));
            all.put(Interest.ID, Interest.CODEC.encode(new Interest(queries)));
        }
        Set<WorkerAttributeSet> readAcl = new LinkedHashSet<>(readers);
        writeAcl.values().forEach(requirement -> readAcl.addAll(requirement.attributeSet()));
        all.put(
                EntityAcl.ID,
                EntityAcl.CODEC.encode(new EntityAcl(new WorkerRequirementSet(List.copyOf(readAcl)), writeAcl)));
        return new Entity(all);
    }

    private void requirePresent(ComponentType<?, ?> type) {
        if (!components.containsKey(type.id()) && type.id() != EntityAcl.ID && type.id() != Interest.ID) {
            throw new IllegalArgumentException("The template has no " + type + " yet: add it first");
        }
    }
}
