package dev.tickwork.net.server;

import dev.tickwork.net.files.Setting;
import dev.tickwork.schema.Schema;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.store.Permission;
import dev.tickwork.world.store.WorldConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** What the names in a world's YAML file mean. The builders check the values, and each error gets its line here. */
final class ConfigFile {
    private ConfigFile() {}

    static ServerConfig.Builder read(Path file, Schema schema) {
        Setting root = Setting.read(file);
        ServerConfig.Builder server = ServerConfig.builder(readWorld(root, schema));
        root.ifPresent("address", it -> server.address(it.text()));
        root.ifPresent("port", it -> server.port(it.integer()));
        root.ifPresent("keyFile", it -> server.key(SigningKey.read(it.path())));
        root.ifPresent("tls", it -> readTls(it, server));
        root.ifPresent("tickRate", it -> server.tickRate(it.integer()));
        root.ifPresent("snapshotInterval", it -> server.snapshotInterval(it.duration()));
        root.ifPresent("handshakeTimeout", it -> server.handshakeTimeout(it.duration()));
        root.ifPresent("silenceTimeout", it -> server.silenceTimeout(it.duration()));
        root.ifPresent("limits", it -> readLimits(it, server::limit));
        root.required("workerTypes")
                .entries()
                .forEach((name, type) -> type.ifPresent(
                        "limits", it -> readLimits(it, (limit, value) -> server.limit(name, limit, value))));
        root.refuseUnknownNames();
        return server;
    }

    private static WorldConfig readWorld(Setting root, Schema schema) {
        WorldConfig.Builder world = WorldConfig.builder(schema);
        Setting types = root.required("workerTypes");
        if (types.entries().isEmpty()) {
            throw types.error("workerTypes must name at least one type");
        }
        types.entries().forEach((name, type) -> type.apply(it -> readWorkerType(name, it, world)));
        root.ifPresent(
                "loadBalancing",
                layers -> layers.entries()
                        .forEach((layer, balancer) -> balancer.apply(it ->
                                world.loadBalancer(layer, readBalancer(it)).build())));
        root.ifPresent("handoverTimeout", it -> world.handoverTimeout(it.duration()));
        root.ifPresent("reservationLifetime", it -> world.reservationLifetime(it.duration()));
        root.ifPresent("cellSize", it -> world.cellSize(it.number()));
        root.ifPresent(
                "limits",
                limits -> limits.ifPresent("pendingCommands", it -> world.maximumPendingCommands(it.integer())));
        return world.build();
    }

    private static void readWorkerType(String name, Setting type, WorldConfig.Builder world) {
        world.workerType(
                name,
                type.optional("layer").map(Setting::text).orElse(name),
                type.optional("permissions").map(Setting::items).orElse(List.of()).stream()
                        .map(ConfigFile::readPermission)
                        .toArray(Permission[]::new));
    }

    private static Permission readPermission(Setting item) {
        return Stream.of(Permission.values())
                .filter(permission -> permission.name().equalsIgnoreCase(item.text()))
                .findFirst()
                .orElseThrow(() -> item.error("unknown permission '" + item.text() + "'; there are "
                        + List.of(Permission.values()).toString().toLowerCase(Locale.ROOT)));
    }

    private static LoadBalancer readBalancer(Setting layer) {
        Map<String, Setting> entries = layer.entries();
        String kind = entries.size() == 1 ? entries.keySet().iterator().next() : "";
        return switch (kind) {
            case "grid" -> readGrid(layer.required(kind), LoadBalancer::grid);
            case "hexGrid" -> readGrid(layer.required(kind), LoadBalancer::hexGrid);
            case "pointsOfInterest" ->
                LoadBalancer.pointsOfInterest(
                        layer.required(kind).required("points").items().stream()
                                .map(point -> new Coordinates(
                                        point.required("x").number(),
                                        0,
                                        point.required("z").number()))
                                .toList(),
                        readOverlap(layer.required(kind)));
            case "byEntityId" ->
                LoadBalancer.byEntityId(layer.required(kind).required("workers").integer());
            default ->
                throw layer.error("a layer takes exactly one of grid, hexGrid, pointsOfInterest and byEntityId,"
                        + " but this has " + entries.keySet());
        };
    }

    private static LoadBalancer readGrid(Setting grid, GridShape shape) {
        return shape.of(
                grid.required("columns").integer(),
                grid.required("rows").integer(),
                grid.required("width").number(),
                grid.required("depth").number(),
                readOverlap(grid));
    }

    private static double readOverlap(Setting balancer) {
        return balancer.optional("overlap").map(Setting::number).orElse(0.0);
    }

    private static void readTls(Setting tls, ServerConfig.Builder server) {
        if (!tls.isText()) {
            server.tls(
                    tls.required("certificate").path(),
                    tls.required("privateKey").path());
        } else if (tls.text().equalsIgnoreCase("off") || tls.text().equalsIgnoreCase("false")) {
            // A tool that knows YAML 1.1 rewrites off as false.
            server.withoutTls();
        } else {
            throw tls.error("tls must be off, or have a certificate and a privateKey");
        }
    }

    private static void readLimits(Setting limits, ObjIntConsumer<Limit> set) {
        for (Limit limit : Limit.values()) {
            boolean isSize = limit.name().contains("BYTES");
            limits.ifPresent(limit.key, it -> set.accept(limit, isSize ? it.size() : it.integer()));
        }
    }

    private interface GridShape {
        LoadBalancer of(int columns, int rows, double width, double depth, double overlap);
    }
}
