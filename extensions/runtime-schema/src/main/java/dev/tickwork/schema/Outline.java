package dev.tickwork.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Writes out what decides a schema's encoding and nothing else. Types go by the order they are first met in. */
final class Outline {
    private final StringBuilder text = new StringBuilder();
    private final List<TypeDefinition> met = new ArrayList<>();
    private final Map<TypeDefinition, Integer> numbers = new HashMap<>();

    private Outline() {}

    static String of(Collection<ComponentDefinition> components) {
        Outline outline = new Outline();
        components.forEach(outline::add);
        for (int index = 0; index < outline.met.size(); index++) {
            outline.add(outline.met.get(index));
        }
        return outline.text.toString();
    }

    private void add(ComponentDefinition component) {
        text.append("\ncomponent ").append(component.id()).append(name(component.data()));
        component.events().forEach(event -> text.append(" event").append(name(event.type())));
        component
                .commands()
                .forEach(command ->
                        text.append(" command").append(name(command.request())).append(name(command.response())));
    }

    private void add(TypeDefinition type) {
        text.append("\ntype");
        type.fields().stream()
                .sorted(Comparator.comparingInt(FieldDefinition::id))
                .forEachOrdered(field -> {
                    text.append(' ').append(field.id()).append(field.shape()).append(name(field.type()));
                    if (field.keyType() != null) {
                        text.append(name(field.keyType()));
                    }
                });
    }

    private String name(ValueType type) {
        if (type instanceof TypeDefinition message) {
            if (numbers.putIfAbsent(message, met.size()) == null) {
                met.add(message);
            }
            return " #" + numbers.get(message);
        }
        if (type instanceof EnumDefinition choice) {
            return " " + choice.values().keySet().iterator().next()
                    + new TreeSet<>(choice.values().keySet());
        }
        return " " + type.qualifiedName();
    }
}
