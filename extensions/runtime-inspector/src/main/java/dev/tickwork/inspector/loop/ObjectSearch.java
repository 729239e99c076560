package dev.tickwork.inspector.loop;

import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.inspector.view.Search;
import dev.tickwork.inspector.view.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Finds objects by part of their name, or with {@code t:} of a component's class, or with {@code tag:} of their tag. */
final class ObjectSearch {
    private ObjectSearch() {}

    static Search<GameObject> of(String text) {
        return new Search<>(
                text,
                part -> object -> Text.contains(object.name(), part),
                Map.of("t:", ObjectSearch::hasComponent, "tag:", part -> object -> Text.contains(object.tag(), part)));
    }

    private static Predicate<GameObject> hasComponent(String part) {
        Map<Class<?>, Boolean> verdicts = new HashMap<>();
        return object -> {
            for (int index = 0; index < object.componentCount(); index++) {
                if (verdicts.computeIfAbsent(object.componentAt(index).getClass(), type -> isNamed(type, part))) {
                    return true;
                }
            }
            return false;
        };
    }

    private static boolean isNamed(Class<?> type, String part) {
        return type != Component.class && (Text.contains(Text.of(type), part) || isNamed(type.getSuperclass(), part));
    }
}
