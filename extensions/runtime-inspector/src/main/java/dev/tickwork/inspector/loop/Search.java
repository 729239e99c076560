package dev.tickwork.inspector.loop;

import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.inspector.view.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Words that an object must all match: part of its name, {@code t:} of a component's class, or {@code tag:}. */
final class Search {
    private static final String TYPE = "t:";
    private static final String TAG = "tag:";

    private final List<Predicate<GameObject>> terms;

    Search(String text) {
        terms = Arrays.stream(text.split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .map(Search::term)
                .toList();
    }

    boolean isEmpty() {
        return terms.isEmpty();
    }

    boolean matches(GameObject object) {
        for (int index = 0; index < terms.size(); index++) {
            if (!terms.get(index).test(object)) {
                return false;
            }
        }
        return true;
    }

    private static Predicate<GameObject> term(String word) {
        if (word.startsWith(TYPE)) {
            return hasComponent(word.substring(TYPE.length()));
        }
        if (word.startsWith(TAG)) {
            String part = word.substring(TAG.length());
            return object -> Text.contains(object.tag(), part);
        }
        return object -> Text.contains(object.name(), word);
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
