package dev.tickwork.schema;

import dev.tickwork.schema.wire.Codec;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.WireType;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that the language itself provides. */
public enum Primitive implements ValueType {
    BOOL,
    FLOAT,
    DOUBLE,
    STRING,
    BYTES,
    INT32,
    INT64,
    UINT32,
    UINT64,
    SINT32,
    SINT64,
    FIXED32,
    FIXED64,
    SFIXED32,
    SFIXED64,
    ENTITY_ID,
    ENTITY;

    @Override
    public String qualifiedName() {
        return switch (this) {
            case ENTITY_ID -> "EntityId";
            case ENTITY -> "Entity";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }

    @Override
    public WireType wireType() {
        return codec().wireType();
    }

    Codec<?> codec() {
        return switch (this) {
            case BOOL -> Codecs.BOOL;
            case FLOAT -> Codecs.FLOAT;
            case DOUBLE -> Codecs.DOUBLE;
            case STRING -> Codecs.STRING;
            case BYTES -> Codecs.BYTES;
            case INT32 -> Codecs.INT32;
            case INT64, UINT64 -> Codecs.INT64;
            case UINT32 -> Codecs.UINT32;
            case SINT32 -> Codecs.SINT32;
            case SINT64 -> Codecs.SINT64;
            case FIXED32, SFIXED32 -> Codecs.FIXED32;
            case FIXED64, SFIXED64 -> Codecs.FIXED64;
            case ENTITY_ID -> Codecs.ENTITY_ID;
            case ENTITY -> Codecs.ENTITY;
        };
    }

    static @Nullable Primitive named(String name) {
        return Stream.of(values())
                .filter(each -> each.qualifiedName().equals(name))
                .findFirst()
                .orElse(null);
    }
}
