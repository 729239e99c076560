package dev.tickwork.schema;

import dev.tickwork.schema.wire.WireType;

/** What a field can hold. */
public sealed interface ValueType permits Primitive, EnumDefinition, TypeDefinition {
    /** The name as a schema file would write it in full, such as {@code uint32} or {@code pickups.Kind}. */
    String qualifiedName();

    WireType wireType();
}
