package dev.tickwork.schema;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A type with fields, or the data of a component. Its methods that take bytes throw {@link MalformedDataException}. */
public final class TypeDefinition implements ValueType {
    private final Declaration declaration;
    private final List<ValueType> nested = new ArrayList<>();
    private List<FieldDefinition> fields = List.of();
    private FieldDefinition[] byId = {};

    TypeDefinition(Declaration declaration) {
        this.declaration = declaration;
    }

    public Declaration declaration() {
        return declaration;
    }

    @Override
    public String qualifiedName() {
        return declaration.qualifiedName();
    }

    @Override
    public WireType wireType() {
        return WireType.LENGTH;
    }

    /** The fields in the order declared. */
    public List<FieldDefinition> fields() {
        return fields;
    }

    /** The types and enums declared inside it. */
    public List<ValueType> nested() {
        return Collections.unmodifiableList(nested);
    }

    /** The field with this id, or null. */
    public @Nullable FieldDefinition field(int id) {
        int low = 0;
        int high = byId.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (byId[middle].id() == id) {
                return byId[middle];
            } else if (byId[middle].id() < id) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return null;
    }

    /** Throws unless generated code could decode the bytes. Fields of unknown ids pass if they are well formed. */
    public void check(Bytes value) {
        Validation.message(this, new WireReader(value));
    }

    /**
     * Decodes a value for display, by field name in the order declared. It holds booleans, numbers (unsigned ones
     * widened, entity ids as longs), strings (enums by name), {@link Bytes}, lists and maps. An empty option is left
     * out, and a field of an unknown id is under {@code #id}.
     */
    public Map<String, Object> describe(Bytes value) {
        check(value);
        return Description.of(this, value);
    }

    /** The value without its transient fields, at any depth. */
    public Bytes withoutTransient(Bytes value) {
        return Transients.strip(this, value);
    }

    @Override
    public String toString() {
        return qualifiedName();
    }

    void addNested(ValueType type) {
        nested.add(type);
    }

    /** Set after construction, since types may refer to each other. */
    void setFields(List<FieldDefinition> resolved) {
        fields = List.copyOf(resolved);
        byId = fields.stream()
                .sorted(Comparator.comparingInt(FieldDefinition::id))
                .toArray(FieldDefinition[]::new);
    }
}
