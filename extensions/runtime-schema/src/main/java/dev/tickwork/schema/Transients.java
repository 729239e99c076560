package dev.tickwork.schema;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireType;
import dev.tickwork.schema.wire.WireWriter;

/** Takes transient fields out of encoded data, and leaves every other byte as it is. */
final class Transients {
    private static final int MAP_VALUE = 2;

    private Transients() {}

    static Bytes strip(TypeDefinition type, Bytes value) {
        WireWriter out = new WireWriter();
        WireReader in = new WireReader(value);
        while (in.hasMore()) {
            int tag = in.readTag();
            FieldDefinition field = type.field(WireType.idOf(tag));
            if (field != null && field.isTransient()) {
                in.skip(tag);
            } else if (field != null && field.type() instanceof TypeDefinition inner) {
                Bytes held = in.readBytes();
                out.writeTag(field.id(), WireType.LENGTH)
                        .writeBytes(field.keyType() == null ? strip(inner, held) : stripEntry(inner, held));
            } else {
                in.copy(tag, out);
            }
        }
        return out.size() == value.size() ? value : out.toBytes();
    }

    /** Keys stay whole, since two of them could otherwise become one. */
    private static Bytes stripEntry(TypeDefinition valueType, Bytes entry) {
        WireWriter out = new WireWriter();
        WireReader in = new WireReader(entry);
        while (in.hasMore()) {
            int tag = in.readTag();
            if (WireType.idOf(tag) == MAP_VALUE) {
                out.writeTag(MAP_VALUE, WireType.LENGTH).writeBytes(strip(valueType, in.readBytes()));
            } else {
                in.copy(tag, out);
            }
        }
        return out.toBytes();
    }
}
