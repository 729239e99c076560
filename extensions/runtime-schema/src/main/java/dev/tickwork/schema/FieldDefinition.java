package dev.tickwork.schema;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A field of a type or component.
 *
 * @param type what it holds; for a map, the type of the values
 * @param keyType the type of a map's keys, else null
 * @param isTransient whether snapshots leave it out
 */
public record FieldDefinition(
        Declaration declaration,
        int id,
        Shape shape,
        ValueType type,
        @Nullable ValueType keyType,
        boolean isTransient) {
    /** How many values a field holds. */
    public enum Shape {
        SINGLE,
        OPTION,
        LIST,
        MAP
    }

    public String name() {
        return declaration.name();
    }

    /** The field as a schema file would declare it. */
    @Override
    public String toString() {
        String held = (keyType == null ? "" : keyType.qualifiedName() + ", ") + type.qualifiedName();
        String full = shape == Shape.SINGLE ? held : shape.name().toLowerCase(Locale.ROOT) + "<" + held + ">";
        return (isTransient ? "transient " : "") + full + " " + name() + " = " + id;
    }
}
