package dev.tickwork.world.store;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.Schema;
import java.util.Arrays;
import java.util.List;

/** Which components an entity has. A component's place here, its slot, indexes every array about that entity. */
final class Layout {
    final List<Integer> key;
    final int[] ids;
    final ComponentDefinition[] definitions;

    Layout(List<Integer> sortedIds, Schema schema) {
        key = sortedIds;
        ids = sortedIds.stream().mapToInt(Integer::intValue).toArray();
        definitions = sortedIds.stream()
                .map(id -> requireNonNull(schema.component(id)))
                .toArray(ComponentDefinition[]::new);
    }

    /** The slot of a component, or less than 0. */
    int slotOf(int componentId) {
        return Arrays.binarySearch(ids, componentId);
    }
}
