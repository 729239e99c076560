package dev.tickwork.schema;

import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.Updates;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireType;

/** Walks encoded data along its definition, without building any value. */
final class Validation {
    private Validation() {}

    static void message(TypeDefinition type, WireReader in) {
        while (in.hasMore()) {
            int tag = in.readTag();
            if (WireType.idOf(tag) == Updates.CLEARED || Updates.isEvent(WireType.idOf(tag))) {
                throw new MalformedDataException(type + " holds the reserved field id " + WireType.idOf(tag));
            }
            field(type, tag, in);
        }
    }

    static void update(ComponentDefinition component, WireReader in) {
        while (in.hasMore()) {
            int tag = in.readTag();
            int id = WireType.idOf(tag);
            if (id == Updates.CLEARED) {
                WireType.VARINT.require(tag);
                in.readCount();
            } else if (Updates.isEvent(id)) {
                int index = id - Updates.FIRST_EVENT;
                if (index >= component.events().size()) {
                    throw new MalformedDataException(component.qualifiedName() + " has no event of index " + index);
                }
                tagged(component.events().get(index).type(), tag, in);
            } else {
                field(component.data(), tag, in);
            }
        }
    }

    private static void field(TypeDefinition owner, int tag, WireReader in) {
        FieldDefinition field = owner.field(WireType.idOf(tag));
        if (field == null) {
            in.skip(tag);
            return;
        }
        try {
            if (field.keyType() != null) {
                WireType.LENGTH.require(tag);
                entry(field.keyType(), field.type(), in.readNested());
            } else if (isPacked(field, tag)) {
                WireReader packed = in.readNested();
                while (packed.hasMore()) {
                    value(field.type(), packed);
                }
            } else {
                tagged(field.type(), tag, in);
            }
        } catch (MalformedDataException malformed) {
            throw new MalformedDataException(field.name() + ": " + malformed.getMessage());
        }
    }

    private static boolean isPacked(FieldDefinition field, int tag) {
        return field.shape() == FieldDefinition.Shape.LIST
                && field.type().wireType() != WireType.LENGTH
                && WireType.of(tag) == WireType.LENGTH;
    }

    private static void entry(ValueType key, ValueType value, WireReader in) {
        while (in.hasMore()) {
            int tag = in.readTag();
            switch (WireType.idOf(tag)) {
                case 1 -> tagged(key, tag, in);
                case 2 -> tagged(value, tag, in);
                default -> in.skip(tag);
            }
        }
    }

    private static void tagged(ValueType type, int tag, WireReader in) {
        type.wireType().require(tag);
        value(type, in);
    }

    private static void value(ValueType type, WireReader in) {
        if (type instanceof TypeDefinition message) {
            message(message, in.readNested());
        } else if (type instanceof EnumDefinition choice) {
            int number = (int) in.readVarint();
            if (!choice.values().containsKey(number)) {
                throw new MalformedDataException(choice.qualifiedName() + " has no value " + number);
            }
        } else if (type == Primitive.STRING || type == Primitive.ENTITY) {
            ((Primitive) type).codec().read(in);
        } else {
            in.skip(type.wireType().tag(1));
        }
    }
}
