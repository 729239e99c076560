package dev.tickwork.core;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The component classes of one loop, with their execution orders and instances. */
final class Kinds {
    private final GameLoop loop;
    private final Map<Class<?>, Kind> byClass = new LinkedHashMap<>();
    private final Map<Class<?>, List<Kind>> bySupertype = new HashMap<>();
    private final Map<Class<?>, Integer> orderOverrides;

    Kinds(GameLoop loop, Map<Class<?>, Integer> orderOverrides) {
        this.loop = loop;
        this.orderOverrides = new HashMap<>(orderOverrides);
    }

    Kind of(Class<? extends Component> type) {
        Kind kind = byClass.get(type);
        if (kind == null) {
            kind = new Kind(loop, type, executionOrder(type));
            byClass.put(type, kind);
            bySupertype.clear();
        }
        return kind;
    }

    /** The classes that extend or implement {@code supertype}, in the order the loop first saw them. */
    List<Kind> within(Class<?> supertype) {
        List<Kind> kinds = bySupertype.get(supertype);
        if (kinds == null) {
            kinds = byClass.values().stream()
                    .filter(kind -> supertype.isAssignableFrom(kind.type))
                    .toList();
            bySupertype.put(supertype, kinds);
        }
        return kinds;
    }

    void setExecutionOrder(Class<? extends Behaviour> type, int order) {
        orderOverrides.put(type, order);
        for (Kind kind : within(type)) {
            int newOrder = executionOrder(kind.type);
            if (newOrder != kind.executionOrder) {
                loop.passes.reorder(kind, newOrder);
            }
        }
    }

    /** The nearest class with a word on the matter decides, and an override beats that class's annotation. */
    private int executionOrder(Class<?> type) {
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            Integer override = orderOverrides.get(level);
            if (override != null) {
                return override;
            }
            ExecutionOrder annotation = level.getDeclaredAnnotation(ExecutionOrder.class);
            if (annotation != null) {
                return annotation.value();
            }
        }
        return 0;
    }
}
