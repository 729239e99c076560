package dev.tickwork.world.store;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.protocol.WorkerIdentity;
import dev.tickwork.world.query.Candidate;
import dev.tickwork.world.standard.Coordinates;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Read access to a store. Use it on the store's thread; an entity that it gives is a live view, not a copy. */
public interface Inspection {
    /** One entity. */
    interface EntityState extends Candidate {
        /** A copy of its components, transient fields included. */
        Entity toEntity();

        /** The data of one component, or null if it has none such. */
        @Nullable
        Bytes data(int componentId);

        /** The id of the worker with authority over a component, or null. */
        @Nullable
        String writer(int componentId);

        /** The ids of the workers that have it in view, sorted. */
        List<String> viewers();

        /** Whether this worker has it in view. It allocates nothing. */
        boolean isSeenBy(String workerId);
    }

    /**
     * One worker.
     *
     * @param region its region of its layer's load balancer, or -1
     */
    record WorkerState(WorkerIdentity identity, String layer, int region, int entitiesInView, int pendingCommands) {}

    /**
     * One region of a layer.
     *
     * @param workerId who serves it, perhaps as a stand-in, or null if the layer has no worker
     */
    record Region(String layer, int index, @Nullable String workerId, List<Coordinates> outline) {}

    WorldConfig config();

    /** The time of the last tick, in nanoseconds. */
    long now();

    int entityCount();

    /** The entity with this id, or null. */
    @Nullable
    EntityState entity(EntityId id);

    /** Visits every entity in no particular order, without allocating for each. */
    void forEachEntity(Consumer<? super EntityState> visitor);

    /** The connected workers, in the order they came. */
    List<WorkerState> workers();

    List<Region> regions();
}
