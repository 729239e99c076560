package dev.tickwork.scenes.format;

import static dev.tickwork.scenes.text.Words.quote;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.Component;
import dev.tickwork.core.Layers;
import dev.tickwork.scenes.plan.Layer;
import dev.tickwork.scenes.plan.Settings;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.types.ComponentType;
import dev.tickwork.scenes.types.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The {@code settings} block of a scene. */
public final class SettingsFormat {
    private static final String FIXED = "fixedDeltaTime";
    private static final String MAXIMUM = "maximumDeltaTime";
    private static final String LAYERS = "layers";
    private static final String IGNORED = "ignoreCollisions";
    private static final String ORDERS = "executionOrder";

    private SettingsFormat() {}

    /** The entries of the block; none if the settings ask for nothing. */
    public static Map<String, Node> write(Settings settings, Function<Class<? extends Component>, String> nameOf) {
        Map<String, Node> entries = new LinkedHashMap<>();
        if (settings.fixedDeltaTime() != null) {
            entries.put(FIXED, Numbers.write(settings.fixedDeltaTime()));
        }
        if (settings.maximumDeltaTime() != null) {
            entries.put(MAXIMUM, Numbers.write(settings.maximumDeltaTime()));
        }
        Map<String, Node> layers = new LinkedHashMap<>();
        settings.layers().forEach((layer, name) -> layers.put(layer.toString(), Node.Scalar.string(name)));
        if (!layers.isEmpty()) {
            entries.put(LAYERS, Node.Mapping.of(layers));
        }
        if (settings.ignoredPairs() != null) {
            entries.put(
                    IGNORED,
                    Node.Sequence.of(settings.ignoredPairs().stream()
                            .<Node>map(pair -> new Node.Sequence(
                                    List.of(settings.write(pair.first()), settings.write(pair.second())), true, 0))
                            .toList()));
        }
        Map<String, Node> orders = new TreeMap<>();
        settings.executionOrders()
                .forEach((type, order) -> orders.put(nameOf.apply(type), Node.Scalar.plain(order.toString())));
        if (!orders.isEmpty()) {
            entries.put(ORDERS, Node.Mapping.of(orders));
        }
        return entries;
    }

    static Settings read(Node node, String file, Vocabulary vocabulary) {
        Map<String, Node> entries =
                node.asEntries(file, "'settings'", List.of(FIXED, MAXIMUM, LAYERS, IGNORED, ORDERS));
        Node none = Node.Scalar.plain("");
        Map<Integer, String> layers = new TreeMap<>();
        entries.getOrDefault(LAYERS, none)
                .asEntries(file)
                .forEach((number, name) -> layers.put(
                        (int) Numbers.readWhole(new Node.Scalar(number, false, name.line()), file, 0, Layers.COUNT - 1),
                        name.asText(file)));
        Node fixed = entries.get(FIXED);
        Node maximum = entries.get(MAXIMUM);
        Node ignored = entries.get(IGNORED);
        return new Settings(
                fixed == null
                        ? null
                        : Settings.checkFixedDeltaTime(
                                Numbers.readDouble(fixed, file), new Location(file, fixed.line())),
                maximum == null
                        ? null
                        : Settings.checkMaximumDeltaTime(
                                Numbers.readDouble(maximum, file), new Location(file, maximum.line())),
                layers,
                ignored == null
                        ? null
                        : ignored.asItems(file).stream()
                                .map(pair -> pair(pair, file, layers))
                                .toList(),
                orders(entries.getOrDefault(ORDERS, none), file, vocabulary));
    }

    private static Settings.Pair pair(Node node, String file, Map<Integer, String> layers) {
        if (node instanceof Node.Sequence pair && pair.items().size() == 2) {
            return Settings.pairOf(
                    Layer.read(pair.items().get(0), file),
                    Layer.read(pair.items().get(1), file),
                    layers);
        }
        throw node.expected("two layers, as in [Enemy, Pickup]", file);
    }

    private static Map<Class<? extends Behaviour>, Integer> orders(Node node, String file, Vocabulary vocabulary) {
        Map<Class<? extends Behaviour>, Integer> orders = new LinkedHashMap<>();
        node.asEntries(file).forEach((name, order) -> {
            ComponentType type = vocabulary.typeOf(name, new Location(file, order.line()));
            if (type != null && !Behaviour.class.isAssignableFrom(type.type())) {
                throw order.error(file, quote(name) + " is not a Behaviour, so it has no execution order");
            }
            if (type != null) {
                orders.put(type.type().asSubclass(Behaviour.class), (int)
                        Numbers.readWhole(order, file, Integer.MIN_VALUE, Integer.MAX_VALUE));
            }
        });
        return orders;
    }
}
