package dev.tickwork.inspector.world;

import static java.util.Objects.requireNonNull;

import dev.tickwork.inspector.view.Outline.Node;
import dev.tickwork.inspector.view.Value;
import dev.tickwork.inspector.view.Value.Style;
import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.EnumDefinition;
import dev.tickwork.schema.FieldDefinition;
import dev.tickwork.schema.FieldDefinition.Shape;
import dev.tickwork.schema.Primitive;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.TypeDefinition;
import dev.tickwork.schema.ValueType;
import dev.tickwork.schema.wire.Bytes;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns component data into nodes of an outline, by the schema alone: the world has no generated classes. */
final class DataNodes {
    private static final int BYTES_SHOWN = 64;
    private static final List<String> AXES = List.of("x", "y", "z", "w");

    private final Schema schema;

    DataNodes(Schema schema) {
        this.schema = schema;
    }

    Stream<Node> ofComponent(int id, Bytes data) {
        ComponentDefinition component = schema.component(id);
        if (component == null) {
            return Stream.of(new Node("data", bytes(data)));
        }
        return fields(component.data(), component.data().describe(data), true);
    }

    /** Inside a value empty options are left out, since a type that is one of a dozen things has eleven. */
    private Stream<Node> fields(TypeDefinition type, Map<?, ?> values, boolean withEmptyOptions) {
        Stream<Node> declared = type.fields().stream()
                .filter(field -> withEmptyOptions || values.containsKey(field.name()))
                .map(field -> field(field, values));
        Stream<Node> unknown = values.entrySet().stream()
                .filter(entry -> entry.getKey().toString().startsWith("#"))
                .map(entry -> new Node(entry.getKey().toString(), bytes((Bytes) entry.getValue())));
        return Stream.concat(declared, unknown);
    }

    private Node field(FieldDefinition field, Map<?, ?> values) {
        Object value = values.get(field.name());
        if (value == null) {
            return new Node(field.name(), Value.note("empty"));
        }
        if (field.shape() == Shape.LIST) {
            List<?> items = (List<?>) value;
            return container(
                    field.name(),
                    "list",
                    items.size(),
                    () -> IntStream.range(0, items.size())
                            .mapToObj(index -> node(Integer.toString(index), field.type(), items.get(index))));
        }
        if (field.shape() == Shape.MAP) {
            Map<?, ?> map = (Map<?, ?>) value;
            return container(
                    field.name(),
                    "map",
                    map.size(),
                    () -> map.entrySet().stream()
                            .map(entry -> node(entry.getKey().toString(), field.type(), entry.getValue())));
        }
        return node(field.name(), field.type(), value);
    }

    private Node node(String name, ValueType type, Object value) {
        if (type instanceof TypeDefinition message) {
            return message(name, message, (Map<?, ?>) value);
        }
        if (type instanceof EnumDefinition) {
            return new Node(name, new Value(Style.KEYWORD, value.toString()));
        }
        return switch ((Primitive) type) {
            case BOOL -> new Node(name, new Value(Style.KEYWORD, value.toString()));
            case STRING -> new Node(name, Value.string(value.toString()));
            case BYTES -> new Node(name, bytes((Bytes) value));
            case ENTITY_ID -> new Node(name, entityLink((Long) value));
            case ENTITY -> entity(name, (Map<?, ?>) value);
            default -> new Node(name, new Value(Style.NUMBER, value.toString()));
        };
    }

    private Node message(String name, TypeDefinition type, Map<?, ?> values) {
        if (isVector(values)) {
            return new Node(
                    name,
                    Value.vector(values.values().stream()
                            .mapToDouble(coordinate -> ((Number) coordinate).doubleValue())
                            .toArray()));
        }
        Value title = Value.note(type.declaration().name());
        return new Node(name, title, values.isEmpty() ? null : () -> fields(type, values, false));
    }

    private Node entity(String name, Map<?, ?> components) {
        return container(
                name,
                "Entity",
                components.size(),
                () -> components.keySet().stream()
                        .map(Integer.class::cast)
                        .map(id -> new Node(
                                Names.ofComponent(schema, id),
                                Value.note("component"),
                                () -> ofComponent(id, (Bytes) requireNonNull(components.get(id))))));
    }

    private static boolean isVector(Map<?, ?> values) {
        return values.size() >= 2
                && values.size() <= AXES.size()
                && List.copyOf(values.keySet()).equals(AXES.subList(0, values.size()))
                && values.values().stream().allMatch(value -> value instanceof Float || value instanceof Double);
    }

    private static Node container(String name, String kind, int size, Supplier<Stream<Node>> items) {
        return new Node(name, Value.note(kind + "[" + size + "]"), size == 0 ? null : items);
    }

    private static Value entityLink(long id) {
        return id > 0 ? new Value(Style.PLAIN, "entity " + id, Long.toString(id)) : Value.note("no entity");
    }

    private static Value bytes(Bytes bytes) {
        byte[] first = new byte[Math.min(bytes.size(), BYTES_SHOWN)];
        bytes.asBuffer().get(first);
        String rest = first.length < bytes.size() ? "…" : "";
        return new Value(
                Style.NUMBER, ("bytes[" + bytes.size() + "] " + HexFormat.of().formatHex(first) + rest).strip());
    }
}
