package dev.tickwork.world.protocol;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireType;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.standard.TransformState;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of an update, in either direction. A whole pose, by far the most frequent, has a short form: a kind with
 * the top bit set over the epoch, the entity, three varints and four bytes, without component id, length or tags.
 */
final class UpdateFormat {
    private static final int GENERAL = 0;
    private static final int POSE = 0x80;
    private static final int AXES = 3;
    private static final int ROTATION = 4;

    private UpdateFormat() {}

    static boolean isUpdate(int kind) {
        return kind == GENERAL || kind >= POSE;
    }

    static void write(EntityId entityId, int componentId, int epoch, Bytes update, WireWriter out) {
        Bytes pose = componentId == TransformState.ID ? shorten(update) : null;
        if (pose != null) {
            out.writeByte(POSE | epoch).writeVarint(entityId.value()).writeRaw(pose);
        } else {
            out.writeByte(GENERAL)
                    .writeVarint(entityId.value())
                    .writeVarint(componentId)
                    .writeByte(epoch)
                    .writeBytes(update);
        }
    }

    static Message.Update read(int kind, WireReader in) {
        EntityId entityId = Codecs.ENTITY_ID.read(in);
        if (kind == GENERAL) {
            return new Message.Update(entityId, in.readCount(), in.readByte() & ~POSE, in.readBytes());
        }
        WireWriter update = new WireWriter();
        for (int axis = 1; axis <= AXES; axis++) {
            update.writeTag(axis, WireType.VARINT).writeVarint(in.readVarint());
        }
        update.writeTag(ROTATION, WireType.FIXED32).writeFixed32(in.readFixed32());
        return new Message.Update(entityId, TransformState.ID, kind & ~POSE, update.toBytes());
    }

    /** The update without its tags, or null unless it is just the four fields in order. */
    private static @Nullable Bytes shorten(Bytes update) {
        WireReader in = new WireReader(update);
        WireWriter out = new WireWriter();
        try {
            for (int axis = 1; axis <= AXES; axis++) {
                if (!in.hasMore() || in.readTag() != WireType.VARINT.tag(axis)) {
                    return null;
                }
                out.writeVarint(in.readVarint());
            }
            if (!in.hasMore() || in.readTag() != WireType.FIXED32.tag(ROTATION)) {
                return null;
            }
            out.writeFixed32(in.readFixed32());
        } catch (MalformedDataException malformed) {
            // It travels as it is, for the store to refuse by name.
            return null;
        }
        return in.hasMore() ? null : out.toBytes();
    }
}
