package dev.tickwork.world.protocol;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.Updates;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.component.Status;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.query.QueryResult;

/** What a worker tells the store. Each one with a request id of the worker's choosing gets one {@link Op.Response}. */
public sealed interface Message {
    /** Appends its encoding, which needs no length before it. */
    default void write(WireWriter out) {
        MessageFormat.write(this, out);
    }

    /** Reads one message, or throws {@link MalformedDataException}. */
    static Message read(WireReader in) {
        return MessageFormat.read(in);
    }

    /**
     * Changes a component. The store does not echo it to its sender.
     *
     * @param epoch that of the {@link Op.AuthorityChange} under which it was written, so that a late update cannot
     *     land in a later term of the same writer; or {@link #ANY_EPOCH}
     * @param update in the encoding of {@link Updates}
     */
    record Update(EntityId entityId, int componentId, int epoch, Bytes update) implements Message {
        public static final int ANY_EPOCH = 0;
        public static final int LAST_EPOCH = 127;

        public Update {
            Checks.between("epoch", epoch, ANY_EPOCH, LAST_EPOCH);
        }
    }

    /** Ends a handover early. */
    record AcknowledgeLoss(EntityId entityId, int componentId) implements Message {}

    /** Asks a component's writer for something. */
    record Command(
            long requestId, EntityId entityId, int componentId, int commandIndex, Bytes payload, int timeoutMillis)
            implements Message {}

    /** Answers an {@link Op.Request}: with success and a payload, or with an application or internal error. */
    record Answer(long requestId, Status status, String message, Bytes payload) implements Message {}

    /** Reserves consecutive ids. The response's payload is the first, as a varint. */
    record ReserveIds(long requestId, int count) implements Message {
        public static final int MAXIMUM_COUNT = 1_000_000;
    }

    /**
     * Creates an entity. The response's payload is its id, as a varint.
     *
     * @param reservedId the id to give it, or {@link EntityId#NONE} for a new one
     * @param key empty, or a name that at most one living entity has: if one has it already, that one is the answer
     */
    record CreateEntity(long requestId, Entity entity, EntityId reservedId, String key) implements Message {}

    /** Deletes an entity. */
    record DeleteEntity(long requestId, EntityId entityId) implements Message {}

    /** Looks for entities once. The response's payload is a {@link QueryResult}. */
    record QueryEntities(long requestId, Query query, boolean countOnly) implements Message {}
}
