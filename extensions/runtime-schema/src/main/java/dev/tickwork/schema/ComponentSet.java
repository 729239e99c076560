package dev.tickwork.schema;

import java.util.List;

/** A named group of components. Its id is unique among sets alone. */
public record ComponentSet(Declaration declaration, int id, List<ComponentDefinition> components) {
    public ComponentSet {
        components = List.copyOf(components);
    }
}
