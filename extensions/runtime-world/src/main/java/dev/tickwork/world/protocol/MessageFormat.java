package dev.tickwork.world.protocol;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.rules.EntityRules;
import dev.tickwork.world.standard.ComponentInterest;

/** The bytes of a message: its kind, then its parts in the order its record declares them. */
final class MessageFormat {
    private static final int ACKNOWLEDGE_LOSS = 1;
    private static final int COMMAND = 2;
    private static final int ANSWER = 3;
    private static final int RESERVE_IDS = 4;
    private static final int CREATE_ENTITY = 5;
    private static final int DELETE_ENTITY = 6;
    private static final int QUERY_ENTITIES = 7;

    private MessageFormat() {}

    static void write(Message message, WireWriter out) {
        if (message instanceof Message.Update it) {
            UpdateFormat.write(it.entityId(), it.componentId(), it.epoch(), it.update(), out);
        } else if (message instanceof Message.AcknowledgeLoss it) {
            out.writeByte(ACKNOWLEDGE_LOSS).writeVarint(it.entityId().value()).writeVarint(it.componentId());
        } else if (message instanceof Message.Command it) {
            out.writeByte(COMMAND)
                    .writeVarint(it.requestId())
                    .writeVarint(it.entityId().value())
                    .writeVarint(it.componentId())
                    .writeVarint(it.commandIndex())
                    .writeBytes(it.payload())
                    .writeVarint(it.timeoutMillis());
        } else if (message instanceof Message.Answer it) {
            OpFormat.STATUS.write(out.writeByte(ANSWER).writeVarint(it.requestId()), it.status());
            out.writeString(it.message()).writeBytes(it.payload());
        } else if (message instanceof Message.ReserveIds it) {
            out.writeByte(RESERVE_IDS).writeVarint(it.requestId()).writeVarint(it.count());
        } else if (message instanceof Message.CreateEntity it) {
            Codecs.ENTITY.write(out.writeByte(CREATE_ENTITY).writeVarint(it.requestId()), it.entity());
            out.writeVarint(it.reservedId().value()).writeString(it.key());
        } else if (message instanceof Message.DeleteEntity it) {
            out.writeByte(DELETE_ENTITY)
                    .writeVarint(it.requestId())
                    .writeVarint(it.entityId().value());
        } else {
            Message.QueryEntities it = (Message.QueryEntities) message;
            out.writeByte(QUERY_ENTITIES)
                    .writeVarint(it.requestId())
                    .writeBytes(ComponentInterest.Query.CODEC.encode(it.query().toData()))
                    .writeBoolean(it.countOnly());
        }
    }

    static Message read(WireReader in) {
        int kind = in.readByte();
        if (UpdateFormat.isUpdate(kind)) {
            return UpdateFormat.read(kind, in);
        }
        return switch (kind) {
            case ACKNOWLEDGE_LOSS -> new Message.AcknowledgeLoss(Codecs.ENTITY_ID.read(in), in.readCount());
            case COMMAND ->
                new Message.Command(
                        in.readVarint(),
                        Codecs.ENTITY_ID.read(in),
                        in.readCount(),
                        Codecs.INT32.read(in),
                        in.readBytes(),
                        Codecs.INT32.read(in));
            case ANSWER ->
                new Message.Answer(in.readVarint(), OpFormat.STATUS.read(in), in.readString(), in.readBytes());
            case RESERVE_IDS -> new Message.ReserveIds(in.readVarint(), Codecs.INT32.read(in));
            case CREATE_ENTITY ->
                new Message.CreateEntity(
                        in.readVarint(), Codecs.ENTITY.read(in), Codecs.ENTITY_ID.read(in), in.readString());
            case DELETE_ENTITY -> new Message.DeleteEntity(in.readVarint(), Codecs.ENTITY_ID.read(in));
            case QUERY_ENTITIES ->
                new Message.QueryEntities(in.readVarint(), readQuery(in.readBytes()), in.readBoolean());
            default -> throw new MalformedDataException("there is no message of kind " + kind);
        };
    }

    private static Query readQuery(Bytes data) {
        try {
            Checks.between("its size in bytes", data.size(), 0, EntityRules.MAXIMUM_RULE_BYTES);
            return Query.fromData(ComponentInterest.Query.CODEC.decode(data));
        } catch (IllegalArgumentException invalid) {
            throw new MalformedDataException("a query is invalid: " + invalid.getMessage());
        }
    }
}
