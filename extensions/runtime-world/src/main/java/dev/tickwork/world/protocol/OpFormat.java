package dev.tickwork.world.protocol;

import dev.tickwork.schema.wire.Codec;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.component.Status;

/** The bytes of an op: its kind, then its parts in the order its record declares them. */
final class OpFormat {
    static final Codec<Status> STATUS = Codecs.ofEnum(Status.values(), status -> switch (status) {
        case SUCCESS -> 0;
        case TIMEOUT -> 1;
        case NOT_FOUND -> 2;
        case AUTHORITY_LOST -> 3;
        case PERMISSION_DENIED -> 4;
        case APPLICATION_ERROR -> 5;
        case INTERNAL_ERROR -> 6;
    });

    private static final Codec<Authority> AUTHORITY =
            Codecs.ofEnum(Authority.values(), authority -> switch (authority) {
                case NOT_AUTHORITATIVE -> 0;
                case AUTHORITATIVE -> 1;
                case AUTHORITY_LOSS_IMMINENT -> 2;
            });

    private static final int ADD_ENTITY = 1;
    private static final int REMOVE_ENTITY = 2;
    private static final int ADD_COMPONENT = 3;
    private static final int REMOVE_COMPONENT = 4;
    private static final int RESET_COMPONENT = 5;
    private static final int AUTHORITY_CHANGE = 6;
    private static final int REQUEST = 7;
    private static final int RESPONSE = 8;
    private static final int REJECTED = 9;
    private static final int DISCONNECTED = 10;

    private OpFormat() {}

    static void write(Op op, WireWriter out) {
        if (op instanceof Op.Update it) {
            out.writeRaw(it.encoded());
        } else if (op instanceof Op.AddEntity it) {
            out.writeByte(ADD_ENTITY).writeVarint(it.entityId().value());
        } else if (op instanceof Op.RemoveEntity it) {
            out.writeByte(REMOVE_ENTITY).writeVarint(it.entityId().value());
        } else if (op instanceof Op.AddComponent it) {
            begin(out, ADD_COMPONENT, it.entityId(), it.componentId()).writeBytes(it.data());
        } else if (op instanceof Op.RemoveComponent it) {
            begin(out, REMOVE_COMPONENT, it.entityId(), it.componentId());
        } else if (op instanceof Op.ResetComponent it) {
            begin(out, RESET_COMPONENT, it.entityId(), it.componentId()).writeBytes(it.data());
        } else if (op instanceof Op.AuthorityChange it) {
            AUTHORITY.write(begin(out, AUTHORITY_CHANGE, it.entityId(), it.componentId()), it.authority());
            out.writeByte(it.epoch());
        } else if (op instanceof Op.Request it) {
            out.writeByte(REQUEST)
                    .writeVarint(it.requestId())
                    .writeVarint(it.entityId().value())
                    .writeVarint(it.componentId())
                    .writeVarint(it.commandIndex())
                    .writeBytes(it.payload());
            it.caller().write(out);
        } else if (op instanceof Op.Response it) {
            STATUS.write(out.writeByte(RESPONSE).writeVarint(it.requestId()), it.status());
            out.writeString(it.message()).writeBytes(it.payload());
        } else if (op instanceof Op.Rejected it) {
            out.writeByte(REJECTED).writeString(it.reason());
        } else {
            out.writeByte(DISCONNECTED).writeString(((Op.Disconnected) op).reason());
        }
    }

    static Op read(WireReader in) {
        int kind = in.readByte();
        if (UpdateFormat.isUpdate(kind)) {
            Message.Update update = UpdateFormat.read(kind, in);
            return new Op.Update(update.entityId(), update.componentId(), update.update());
        }
        return switch (kind) {
            case ADD_ENTITY -> new Op.AddEntity(id(in));
            case REMOVE_ENTITY -> new Op.RemoveEntity(id(in));
            case ADD_COMPONENT -> new Op.AddComponent(id(in), in.readCount(), in.readBytes());
            case REMOVE_COMPONENT -> new Op.RemoveComponent(id(in), in.readCount());
            case RESET_COMPONENT -> new Op.ResetComponent(id(in), in.readCount(), in.readBytes());
            case AUTHORITY_CHANGE ->
                new Op.AuthorityChange(
                        id(in), in.readCount(), AUTHORITY.read(in), in.readByte() & Message.Update.LAST_EPOCH);
            case REQUEST ->
                new Op.Request(
                        in.readVarint(),
                        id(in),
                        in.readCount(),
                        in.readCount(),
                        in.readBytes(),
                        WorkerIdentity.read(in));
            case RESPONSE -> new Op.Response(in.readVarint(), STATUS.read(in), in.readString(), in.readBytes());
            case REJECTED -> new Op.Rejected(in.readString());
            case DISCONNECTED -> new Op.Disconnected(in.readString());
            default -> throw new MalformedDataException("there is no op of kind " + kind);
        };
    }

    private static WireWriter begin(WireWriter out, int kind, EntityId entityId, int componentId) {
        return out.writeByte(kind).writeVarint(entityId.value()).writeVarint(componentId);
    }

    private static EntityId id(WireReader in) {
        return Codecs.ENTITY_ID.read(in);
    }
}
