package dev.tickwork.net.files;

import dev.tickwork.net.wire.Goodbye;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * One value in a YAML file, which knows its name and line. It remembers which names were asked of it, so that a name
 * that nobody asks for can be refused as a slip of the pen.
 */
public final class Setting {
    private static final Map<String, Long> MILLIS =
            Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
    private static final Map<String, Long> BYTES =
            Map.of("", 1L, "B", 1L, "KiB", 1L << 10, "MiB", 1L << 20, "GiB", 1L << 30);

    private final Path file;
    private final String name;
    private final Node node;
    private final int line;
    private final Set<String> asked = new TreeSet<>();
    private final List<Setting> items = new ArrayList<>();
    private @Nullable Map<String, Setting> children;

    private Setting(Path file, String name, Node at, Node node) {
        this.file = file;
        this.name = name;
        this.node = node;
        this.line = at.getStartMark().map(Mark::getLine).orElse(0) + 1;
    }

    public static Setting read(Path file) {
        Node root = YamlFile.read(file);
        return new Setting(file, "the file", root, root);
    }

    public Optional<Setting> optional(String key) {
        asked.add(key);
        return Optional.ofNullable(children().get(key));
    }

    public Setting required(String key) {
        return optional(key)
                .orElseThrow(() -> error(
                        name + " needs " + key + ", but has only " + children().keySet()));
    }

    public void ifPresent(String key, Consumer<Setting> use) {
        optional(key).ifPresent(child -> child.apply(use));
    }

    /** Uses this value, and gives its line to any {@link IllegalArgumentException} that has none yet. */
    public void apply(Consumer<Setting> use) {
        try {
            use.accept(this);
        } catch (SettingException located) {
            throw located;
        } catch (IllegalArgumentException refused) {
            throw error(String.valueOf(refused.getMessage()));
        }
    }

    /** The entries of a mapping whose names the user chooses. */
    public Map<String, Setting> entries() {
        asked.addAll(children().keySet());
        return children();
    }

    public List<Setting> items() {
        if (node instanceof SequenceNode sequence && items.isEmpty()) {
            sequence.getValue().forEach(item -> items.add(new Setting(file, "an item of " + name, item, item)));
        } else if (!(node instanceof SequenceNode) && !isEmpty()) {
            throw error(name + " must be a list, as in [a, b]");
        }
        return items;
    }

    public boolean isText() {
        return node instanceof ScalarNode;
    }

    public String text() {
        if (node instanceof ScalarNode scalar && !isEmpty()) {
            if (scalar.getValue().indexOf('\uFFFD') >= 0) {
                throw error("'" + scalar.getValue() + "' is in an unknown encoding; save the file as UTF-8");
            }
            return scalar.getValue();
        }
        throw error(name + " needs a single value");
    }

    /** A path, relative to the file's folder. */
    public Path path() {
        return file.resolveSibling(text());
    }

    public double number() {
        return quantity(Map.of("", 1L), "a number, as in 2.5").doubleValue();
    }

    public int integer() {
        return whole(quantity(Map.of("", 1L), "a whole number, as in 1000"));
    }

    public int size() {
        return whole(quantity(BYTES, "a size in B, KiB, MiB or GiB, as in 64KiB"));
    }

    public Duration duration() {
        BigDecimal millis = quantity(MILLIS, "a time in ms, s, m, h or d, as in 30s");
        return Duration.ofNanos((long) (millis.doubleValue() * 1e6));
    }

    /** Throws at the first name, here or below, that was never asked for. */
    public void refuseUnknownNames() {
        items.forEach(Setting::refuseUnknownNames);
        if (children != null) {
            children.forEach((key, child) -> {
                if (!asked.contains(key)) {
                    throw child.error("unknown setting '" + key + "'; " + name + " takes " + asked);
                }
                child.refuseUnknownNames();
            });
        }
    }

    public IllegalArgumentException error(String cause) {
        return new SettingException(file + ":" + line + ": " + Goodbye.printable(cause));
    }

    private boolean isEmpty() {
        return node.getTag().equals(Tag.NULL);
    }

    private Map<String, Setting> children() {
        if (children != null) {
            return children;
        }
        if (!(node instanceof MappingNode) && !isEmpty()) {
            throw error(name + " must be a mapping, of lines like 'name: value'");
        }
        children = new LinkedHashMap<>();
        for (NodeTuple entry : node instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of()) {
            String key = new Setting(file, "a name", entry.getKeyNode(), entry.getKeyNode()).text();
            Setting child = new Setting(file, key, entry.getKeyNode(), entry.getValueNode());
            if (children.putIfAbsent(key, child) != null) {
                throw child.error(key + " is given twice");
            }
        }
        return children;
    }

    private BigDecimal quantity(Map<String, Long> units, String expected) {
        return Quantity.parse(text(), units)
                .orElseThrow(() -> error(name + " must be " + expected + ", but was '" + text() + "'"));
    }

    private int whole(BigDecimal value) {
        try {
            return value.intValueExact();
        } catch (ArithmeticException notAnInt) {
            throw error(name + " must be a whole number below 2^31, but was '" + text() + "'");
        }
    }

    private static final class SettingException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        SettingException(String message) {
            super(message);
        }
    }
}
