package dev.tickwork.world.protocol;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.Updates;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.component.Status;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the store tells a worker. An entity comes into view as one run of ops: add entity, add components, gain
 * authority. It leaves in the reverse order.
 */
public sealed interface Op {
    /** Appends its encoding, which needs no length before it. */
    default void write(WireWriter out) {
        OpFormat.write(this, out);
    }

    /** Reads one op, or throws {@link MalformedDataException}. */
    static Op read(WireReader in) {
        return OpFormat.read(in);
    }

    /** An entity comes into view. */
    record AddEntity(EntityId entityId) implements Op {}

    /** An entity leaves the view. */
    record RemoveEntity(EntityId entityId) implements Op {}

    /** A component comes into view. */
    record AddComponent(EntityId entityId, int componentId, Bytes data) implements Op {}

    /** A component leaves the view. */
    record RemoveComponent(EntityId entityId, int componentId) implements Op {}

    /** The true data of a component in view. It comes after a dropped update, and before a gain of authority. */
    record ResetComponent(EntityId entityId, int componentId, Bytes data) implements Op {}

    /** This worker's authority changes. Updates from now on should carry the epoch. */
    record AuthorityChange(EntityId entityId, int componentId, Authority authority, int epoch) implements Op {}

    /** A command for a component that this worker writes, to be met with a {@link Message.Answer}. */
    record Request(
            long requestId, EntityId entityId, int componentId, int commandIndex, Bytes payload, WorkerIdentity caller)
            implements Op {}

    /** The end of a component command or world command that this worker sent. */
    record Response(long requestId, Status status, String message, Bytes payload) implements Op {}

    /** An update of this worker's was invalid, and was dropped. */
    record Rejected(String reason) implements Op {}

    /** The connection has ended. It is always the last op. */
    record Disconnected(String reason) implements Op {}

    /** Another worker has changed a component. All receivers share one instance, which is encoded at most once. */
    final class Update implements Op {
        private final EntityId entityId;
        private final int componentId;
        private final Bytes update;
        /** Threads that race here make equal immutable values, so no lock is needed. */
        private @Nullable Bytes encoded;

        public Update(EntityId entityId, int componentId, Bytes update) {
            this.entityId = entityId;
            this.componentId = componentId;
            this.update = update;
        }

        public EntityId entityId() {
            return entityId;
        }

        public int componentId() {
            return componentId;
        }

        /** The change, in the encoding of {@link Updates}. */
        public Bytes update() {
            return update;
        }

        /** What {@link #write} appends. */
        public Bytes encoded() {
            Bytes bytes = encoded;
            if (bytes == null) {
                WireWriter out = new WireWriter();
                UpdateFormat.write(entityId, componentId, Message.Update.ANY_EPOCH, update, out);
                bytes = out.toBytes();
                encoded = bytes;
            }
            return bytes;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Update op
                    && op.entityId.equals(entityId)
                    && op.componentId == componentId
                    && op.update.equals(update);
        }

        @Override
        public int hashCode() {
            return Objects.hash(entityId, componentId, update);
        }

        @Override
        public String toString() {
            return "Update[entityId=" + entityId + ", componentId=" + componentId + ", update=" + update + "]";
        }
    }
}
