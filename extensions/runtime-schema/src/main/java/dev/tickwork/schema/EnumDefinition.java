package dev.tickwork.schema;

import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.WireType;
import java.util.Map;

/**
 * An enum.
 *
 * @param values the name of each number, in the order declared; the first is the default
 */
public record EnumDefinition(Declaration declaration, Map<Integer, String> values) implements ValueType {
    public EnumDefinition {
        values = Codecs.copyOf(values);
    }

    @Override
    public String qualifiedName() {
        return declaration.qualifiedName();
    }

    @Override
    public WireType wireType() {
        return WireType.VARINT;
    }
}
