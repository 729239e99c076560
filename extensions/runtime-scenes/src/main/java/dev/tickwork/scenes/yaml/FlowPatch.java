package dev.tickwork.scenes.yaml;

import static java.util.Objects.requireNonNull;

import dev.tickwork.scenes.text.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries a change into a value that a person wrote in brackets or braces, so that it can stay on its one line. */
final class FlowPatch {
    private FlowPatch() {}

    /** Whether it is in brackets or braces and holds something; an empty one says nothing of the writer's taste. */
    static boolean suits(Node written) {
        return (written instanceof Node.Mapping mapping
                        && mapping.flow()
                        && !mapping.entries().isEmpty())
                || (written instanceof Node.Sequence list
                        && list.flow()
                        && !list.items().isEmpty());
    }

    /** The new value on one line, spelled as {@code written} wherever {@code before} and {@code after} agree. */
    static String of(Node written, @Nullable Node before, Node after) {
        if (YamlWriter.same(before, after)) {
            return spell(written);
        }
        if (written instanceof Node.Mapping mapping && after instanceof Node.Mapping now) {
            return mapping(mapping, before, now);
        }
        if (written instanceof Node.Sequence list
                && before instanceof Node.Sequence old
                && after instanceof Node.Sequence now
                && list.items().size() == old.items().size()
                && list.items().size() == now.items().size()) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(index -> of(
                            list.items().get(index),
                            old.items().get(index),
                            now.items().get(index)))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return spell(after);
    }

    private static String mapping(Node.Mapping written, @Nullable Node before, Node.Mapping after) {
        Set<String> keys = new LinkedHashSet<>(written.entries().keySet());
        keys.addAll(after.entries().keySet());
        List<String> entries = new ArrayList<>();
        for (String key : keys) {
            Node given = written.get(key);
            Node old = before == null ? null : before.get(key);
            Node now = after.get(key);
            if (YamlWriter.same(old, now)) {
                if (given != null) {
                    entries.add(entry(key, spell(given)));
                }
            } else if (now != null) {
                entries.add(entry(key, given == null ? spell(now) : of(given, old, now)));
            }
        }
        return "{" + String.join(", ", entries) + "}";
    }

    private static String spell(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> entry(entry.getKey(), spell(entry.getValue())))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(FlowPatch::spell).collect(Collectors.joining(", ", "[", "]"));
        }
        return requireNonNull(YamlWriter.inline(node));
    }

    private static String entry(String key, String value) {
        return YamlWriter.key(key) + ": " + value;
    }
}
