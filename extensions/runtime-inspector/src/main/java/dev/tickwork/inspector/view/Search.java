package dev.tickwork.inspector.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Words that something must all match. A word may begin with a prefix, such as {@code t:}, that says how. */
public final class Search<T> {
    private final List<Predicate<T>> terms;

    /** Each function makes a test: {@code plain} from a whole word, the others from what follows their prefix. */
    public Search(
            String text, Function<String, Predicate<T>> plain, Map<String, Function<String, Predicate<T>>> byPrefix) {
        terms = Arrays.stream(text.split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> {
                    String prefix = word.substring(0, word.indexOf(':') + 1);
                    Function<String, Predicate<T>> prefixed = byPrefix.get(prefix.toLowerCase(Locale.ROOT));
                    return prefixed == null ? plain.apply(word) : prefixed.apply(word.substring(prefix.length()));
                })
                .toList();
    }

    public boolean isEmpty() {
        return terms.isEmpty();
    }

    public boolean matches(T candidate) {
        for (int index = 0; index < terms.size(); index++) {
            if (!terms.get(index).test(candidate)) {
                return false;
            }
        }
        return true;
    }
}
