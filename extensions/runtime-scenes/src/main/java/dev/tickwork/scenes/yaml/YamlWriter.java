package dev.tickwork.scenes.yaml;

import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a tree one value to a line, in a layout that depends on nothing but the tree. */
public final class YamlWriter {
    static final int INDENT = 2;

    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?[0-9]+");
    private static final String PLAIN_PUNCTUATION = " _-./()#:$+";
    private static final Set<String> RESERVED =
            Set.of("null", "true", "false", "yes", "no", "on", "off", ".inf", ".nan", ".");

    /** YAML allows a longer key only after a question mark. */
    private static final int LONGEST_SIMPLE_KEY = 1000;

    private final List<String> lines;

    YamlWriter(List<String> lines) {
        this.lines = lines;
    }

    public static String write(Node.Mapping document) {
        List<String> lines = new ArrayList<>();
        new YamlWriter(lines).block(document, 0);
        return String.join("\n", lines) + "\n";
    }

    /** Whether the two say the same, wherever they were read from. */
    static boolean same(@Nullable Node one, @Nullable Node other) {
        if (one instanceof Node.Mapping first && other instanceof Node.Mapping second) {
            return List.copyOf(first.entries().keySet())
                            .equals(List.copyOf(second.entries().keySet()))
                    && same(first.entries().values(), second.entries().values());
        }
        if (one instanceof Node.Sequence first && other instanceof Node.Sequence second) {
            return same(first.items(), second.items());
        }
        return Objects.equals(one, other);
    }

    /** The value as it goes on the line of its key, or null if it takes lines of its own. */
    static @Nullable String inline(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.quoted() ? string(scalar.text()) : scalar.text();
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.flow()
                    ? sequence.items().stream().map(YamlWriter::inline).collect(Collectors.joining(", ", "[", "]"))
                    : null;
        }
        return ((Node.Mapping) node).flow() ? "{}" : null;
    }

    void entry(String key, Node value, int indent) {
        String name = key(key);
        if (name.length() > LONGEST_SIMPLE_KEY) {
            lines.add(" ".repeat(indent) + "? " + name);
            name = "";
        }
        String inline = inline(value);
        lines.add(" ".repeat(indent) + name + (inline == null || inline.isEmpty() ? ":" : ": " + inline));
        if (inline == null) {
            block(value, indent + INDENT);
        }
    }

    void item(Node value, int indent) {
        String inline = inline(value);
        int first = lines.size();
        if (inline == null) {
            block(value, indent + INDENT);
        } else {
            lines.add(" ".repeat(indent + INDENT) + inline);
        }
        lines.set(first, withChar(lines.get(first), indent, '-'));
    }

    static String key(String key) {
        return WHOLE_NUMBER.matcher(key).matches() ? key : string(key);
    }

    static String withChar(String line, int column, char character) {
        return line.substring(0, column) + character + line.substring(column + 1);
    }

    private void block(Node node, int indent) {
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, value) -> entry(key, value, indent));
        } else {
            ((Node.Sequence) node).items().forEach(value -> item(value, indent));
        }
    }

    private static boolean same(Collection<Node> one, Collection<Node> other) {
        if (one.size() != other.size()) {
            return false;
        }
        Iterator<Node> others = other.iterator();
        for (Node node : one) {
            if (!same(node, others.next())) {
                return false;
            }
        }
        return true;
    }

    private static String string(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            if (point == '"' || point == '\\') {
                quoted.append('\\').appendCodePoint(point);
            } else if (needsEscape(point)) {
                quoted.append(Words.escape((char) point));
            } else {
                quoted.appendCodePoint(point);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean needsEscape(int point) {
        return Character.isISOControl(point)
                || Character.getType(point) == Character.SURROGATE
                || "\u2028\u2029\uFEFF\uFFFE\uFFFF".indexOf(point) >= 0;
    }

    /** Decided without Unicode's tables of letters, which differ from one JDK to the next. */
    private static boolean isPlain(String text) {
        return !text.isEmpty()
                && (isLetter(text.charAt(0)) || text.startsWith("../") || text.startsWith("$"))
                && text.chars()
                        .allMatch(unit ->
                                isLetter(unit) || (unit >= '0' && unit <= '9') || PLAIN_PUNCTUATION.indexOf(unit) >= 0)
                && !text.contains(" #")
                && !text.contains(": ")
                && !text.endsWith(" ")
                && !text.endsWith(":")
                && !RESERVED.contains(text.toLowerCase(Locale.ROOT));
    }

    private static boolean isLetter(int unit) {
        return unit > Byte.MAX_VALUE ? !needsEscape(unit) : Character.isLetter(unit) || unit == '_';
    }
}
