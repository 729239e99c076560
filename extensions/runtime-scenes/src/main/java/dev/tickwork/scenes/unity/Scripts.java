package dev.tickwork.scenes.unity;

import static java.util.Objects.requireNonNull;

import dev.tickwork.core.Behaviour;
import dev.tickwork.scenes.asset.AssetIndex;
import dev.tickwork.scenes.asset.AssetIndex.Asset;
import dev.tickwork.scenes.asset.Pointer;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Root;
import dev.tickwork.scenes.types.ComponentType;
import dev.tickwork.scenes.types.Registry;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the names of scripts, and the Java classes that they are mapped to. */
final class Scripts {
    /** A script's name, or failing that its guid; {@code type} is null if it is not mapped. */
    record Script(String name, @Nullable ComponentType type) {}

    private static final long SOURCE_FILE_ID = 11500000;

    private final AssetIndex assets;
    private final Registry registry;
    private final Map<List<Object>, Script> known = new HashMap<>();
    private final Map<String, Optional<ComponentType>> types = new HashMap<>();

    Scripts(AssetIndex assets, Registry registry) {
        this.assets = assets;
        this.registry = registry;
    }

    /** The script of a component; {@code identifier} is the class name that recent editors save, or empty. */
    Script find(Pointer script, String identifier, Location where) {
        return known.computeIfAbsent(List.of(script, identifier), unseen -> {
            String id = script.guid() == null
                    ? "(no script)"
                    : script.fileId() == SOURCE_FILE_ID ? script.guid() : script.guid() + "@" + script.fileId();
            Asset asset = assets.find(script.guid(), where.file());
            String name = asset != null && asset.isScript()
                    ? Root.stem(asset.file())
                    : identifier.isBlank() ? id : identifier.replaceFirst(".*[.:]", "");
            ComponentType byId = typeOf(id, where);
            return new Script(name, byId != null ? byId : typeOf(name, where));
        });
    }

    /** The orders of all mapped scripts of the project, since code may add those that the scene does not use. */
    Map<Class<? extends Behaviour>, Integer> executionOrders(String near) {
        Map<Class<? extends Behaviour>, Integer> orders = new LinkedHashMap<>();
        for (String guid : assets.guids()) {
            Asset asset = requireNonNull(assets.find(guid, near));
            ComponentType type = asset.isScript() && asset.executionOrder() != 0
                    ? find(new Pointer(SOURCE_FILE_ID, guid), "", new Location(asset.file(), 0))
                            .type()
                    : null;
            if (type != null && Behaviour.class.isAssignableFrom(type.type())) {
                orders.put(type.type().asSubclass(Behaviour.class), asset.executionOrder());
            }
        }
        return orders;
    }

    /** Every class that was found, by its simple name, beside the colliders. */
    Registry used() {
        Registry used = Registry.BUILT_IN;
        for (String name : new TreeSet<>(types.keySet())) {
            ComponentType type = requireNonNull(types.get(name)).orElse(null);
            if (type != null && used.nameOf(type.type()) == null) {
                String simple = type.type().getSimpleName();
                used = used.with(
                        used.find(simple, new Location(name, 0)) == null
                                ? simple
                                : type.type().getName(),
                        type.type());
            }
        }
        return used;
    }

    private @Nullable ComponentType typeOf(String name, Location where) {
        return types.computeIfAbsent(name, unseen -> Optional.ofNullable(registry.find(name, where)))
                .orElse(null);
    }
}
