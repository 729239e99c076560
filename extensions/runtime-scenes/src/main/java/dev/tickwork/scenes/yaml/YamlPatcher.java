package dev.tickwork.scenes.yaml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.tickwork.scenes.text.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries a change into text that a person wrote, keeping its comments, order and spelling.
 *
 * <p>It takes three trees: the text as {@code written}, what saving it unchanged would give ({@code before}), and what
 * is to be saved ({@code after}). Wherever the last two agree, the written lines are copied. Elsewhere it descends into
 * block mappings and lists, and writes anew the smallest part that differs. Comments belong to the line below them.
 */
public final class YamlPatcher {
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s+#[^\"']*$");
    private static final int MOST_GROWTH_OF_A_LINE = 60;
    private static final List<String> IDENTIFYING_KEYS = List.of("id", "name", "prefab");

    private final String[] source;
    private final List<String> lines = new ArrayList<>();
    private final YamlWriter writer = new YamlWriter(lines);

    private YamlPatcher(String text) {
        source = text.lines().toArray(String[]::new);
    }

    /** Whether two trees made for writing say the same. */
    public static boolean agree(@Nullable Node one, @Nullable Node other) {
        return YamlWriter.same(one, other);
    }

    /** The patched text, or null if its top level is not a block mapping. The caller must check what it reads as. */
    public static @Nullable String patch(String text, Node written, Node.Mapping before, Node.Mapping after) {
        YamlPatcher patcher = new YamlPatcher(text);
        if (!(written instanceof Node.Mapping top) || top.flow()) {
            return null;
        }
        int first = firstLine(top);
        int end = patcher.aboveComments(patcher.source.length, first);
        patcher.copy(0, first);
        patcher.mapping(top, before, after, first, end);
        patcher.copy(end, patcher.source.length);
        return String.join("\n", patcher.lines) + (text.endsWith("\n") ? "\n" : "");
    }

    private void mapping(Node.Mapping written, Node.Mapping before, Node.Mapping after, int from, int to) {
        int indent = indentOf(firstLine(written));
        Map<String, List<String>> addedAfter = additions(written, before, after);
        List<Map.Entry<String, Node>> entries = List.copyOf(written.entries().entrySet());
        int[] starts = starts(written.entries().values(), from, to);
        for (int index = 0; index < entries.size(); index++) {
            String key = entries.get(index).getKey();
            Node value = entries.get(index).getValue();
            Node old = before.get(key);
            Node now = after.get(key);
            if (index == 0) {
                add(addedAfter.get(null), after, indent);
            }
            if (YamlWriter.same(old, now)) {
                copy(starts[index], starts[index + 1]);
            } else if (now != null) {
                copy(starts[index], value.line() - 1);
                entry(key, value, old, now, starts[index + 1], indent);
            }
            add(addedAfter.get(key), after, indent);
        }
    }

    /** The keys to add, by the written key that they follow; by null for those that come first. */
    private static Map<String, List<String>> additions(Node.Mapping written, Node.Mapping before, Node.Mapping after) {
        Map<String, List<String>> addedAfter = new HashMap<>();
        String anchor = null;
        for (Map.Entry<String, Node> entry : after.entries().entrySet()) {
            if (written.get(entry.getKey()) != null) {
                anchor = entry.getKey();
            } else if (!YamlWriter.same(before.get(entry.getKey()), entry.getValue())) {
                addedAfter.computeIfAbsent(anchor, unseen -> new ArrayList<>()).add(entry.getKey());
            }
        }
        return addedAfter;
    }

    private void add(@Nullable List<String> keys, Node.Mapping after, int indent) {
        for (String key : requireNonNullElse(keys, List.<String>of())) {
            writer.entry(key, requireNonNull(after.get(key)), indent);
        }
    }

    private void entry(String key, Node written, @Nullable Node before, Node after, int end, int indent) {
        int line = written.line() - 1;
        if (written instanceof Node.Mapping mapping
                && !mapping.flow()
                && firstLine(mapping) > line
                && after instanceof Node.Mapping now
                && !now.flow()) {
            copy(line, line + 1);
            mapping(mapping, before instanceof Node.Mapping old ? old : Node.Mapping.of(Map.of()), now, line + 1, end);
        } else if (written instanceof Node.Sequence list
                && before instanceof Node.Sequence old
                && after instanceof Node.Sequence now
                && canDescend(list, old, now)) {
            copy(line, line + 1);
            sequence(list.items(), old.items(), now.items(), line + 1, end);
        } else if (!keepOnItsLine(YamlWriter.key(key) + ": ", written, before, after, end, indent)) {
            int first = lines.size();
            writer.entry(key, after, indent);
            keepComment(line, first);
        }
    }

    private boolean canDescend(Node.Sequence written, Node.Sequence before, Node.Sequence after) {
        return !written.flow()
                && !after.flow()
                && written.items().size() == before.items().size()
                && written.items().stream()
                        .allMatch(item -> item.line() > written.line()
                                && source[item.line() - 1].stripLeading().startsWith("- "));
    }

    private void sequence(List<Node> written, List<Node> before, List<Node> after, int from, int to) {
        int indent = indentOf(written.get(0).line() - 1);
        int[] starts = starts(written, from, to);
        int[] matches = match(before, after);
        for (int position = 0; position < after.size(); position++) {
            int index = matches[position];
            if (index < 0) {
                writer.item(after.get(position), indent);
            } else if (YamlWriter.same(before.get(index), after.get(position))) {
                copy(starts[index], starts[index + 1]);
            } else {
                copy(starts[index], written.get(index).line() - 1);
                item(written.get(index), before.get(index), after.get(position), starts[index + 1], indent);
            }
        }
    }

    private void item(Node written, Node before, Node after, int end, int indent) {
        int line = written.line() - 1;
        int first = lines.size();
        if (written instanceof Node.Mapping mapping
                && !mapping.flow()
                && firstLine(mapping) == line
                && before instanceof Node.Mapping old
                && after instanceof Node.Mapping now) {
            // The dash is lifted off, since the entry that it stands before may move or go.
            source[line] = YamlWriter.withChar(source[line], indent, ' ');
            mapping(mapping, old, now, line, end);
            for (int index = first; index < lines.size(); index++) {
                if (!isComment(lines.get(index))) {
                    lines.set(index, YamlWriter.withChar(lines.get(index), indent, '-'));
                    return;
                }
            }
        }
        if (!keepOnItsLine("- ", written, before, after, end, indent)) {
            writer.item(after, indent);
            keepComment(line, first);
        }
    }

    /** Rewrites a one-line value in brackets or braces as such, unless it has outgrown that. */
    private boolean keepOnItsLine(String lead, Node written, @Nullable Node before, Node after, int end, int indent) {
        int line = written.line() - 1;
        if (!FlowPatch.suits(written) || aboveComments(end, line) != line + 1) {
            return false;
        }
        String patched = " ".repeat(indent) + lead + FlowPatch.of(written, before, after);
        if (patched.length() > source[line].length() + MOST_GROWTH_OF_A_LINE) {
            return false;
        }
        lines.add(patched.stripTrailing());
        keepComment(line, lines.size() - 1);
        return true;
    }

    /** For each new item the old one that it was, or -1: an equal one, else one of its name, else the next unclaimed. */
    private static int[] match(List<Node> before, List<Node> after) {
        int[] matches = new int[after.size()];
        Arrays.fill(matches, -1);
        boolean[] claimed = new boolean[before.size()];
        List<Function<Node, @Nullable String>> marks =
                List.of(item -> YamlWriter.write(Node.Mapping.of(Map.of("item", item))), YamlPatcher::identity);
        for (Function<Node, @Nullable String> mark : marks) {
            Map<String, Deque<Integer>> waiting = new HashMap<>();
            IntStream.range(0, before.size())
                    .filter(index -> !claimed[index])
                    .forEach(index -> waiting.computeIfAbsent(
                                    mark.apply(before.get(index)), unseen -> new ArrayDeque<>())
                            .add(index));
            waiting.remove(null);
            for (int position = 0; position < matches.length; position++) {
                Deque<Integer> candidates = matches[position] < 0 ? waiting.get(mark.apply(after.get(position))) : null;
                if (candidates != null && !candidates.isEmpty()) {
                    matches[position] = candidates.remove();
                    claimed[matches[position]] = true;
                }
            }
        }
        int next = 0;
        for (int position = 0; position < matches.length; position++) {
            if (matches[position] < 0 && next < claimed.length && !claimed[next]) {
                matches[position] = next;
                claimed[next] = true;
            }
            next = matches[position] < 0 ? next : matches[position] + 1;
        }
        return matches;
    }

    private static @Nullable String identity(Node item) {
        return IDENTIFYING_KEYS.stream()
                .map(item::get)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .findFirst()
                .orElse(null);
    }

    /** Where each child's lines begin, its comments included, and last where they all end. */
    private int[] starts(Collection<Node> children, int from, int to) {
        int[] starts = new int[children.size() + 1];
        int index = 0;
        int previous = from;
        for (Node child : children) {
            starts[index] = index == 0 ? from : aboveComments(child.line() - 1, previous);
            previous = child.line() - 1;
            index++;
        }
        starts[index] = to;
        return starts;
    }

    private int aboveComments(int line, int floor) {
        int start = line;
        while (start - 1 > floor && isComment(source[start - 1])) {
            start--;
        }
        return start;
    }

    private void keepComment(int sourceLine, int line) {
        Matcher comment = TRAILING_COMMENT.matcher(source[sourceLine]);
        if (source[sourceLine].indexOf('#') >= 0 && comment.find()) {
            lines.set(line, lines.get(line) + comment.group());
        }
    }

    private void copy(int from, int to) {
        for (int line = from; line < to; line++) {
            lines.add(source[line]);
        }
    }

    private int indentOf(int line) {
        return source[line].length() - source[line].stripLeading().length();
    }

    private static int firstLine(Node.Mapping mapping) {
        return mapping.entries().values().iterator().next().line() - 1;
    }

    private static boolean isComment(String line) {
        return line.isBlank() || line.stripLeading().startsWith("#");
    }
}
