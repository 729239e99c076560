package dev.tickwork.net.server;

import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.store.WorldConfig;
import io.netty.util.NetUtil;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes out the settings in force, under the names that the file gives them. */
final class ConfigSummary {
    private ConfigSummary() {}

    static String of(ServerConfig config) {
        WorldConfig world = config.world;
        List<String> lines = new ArrayList<>(List.of(
                "address: " + NetUtil.toAddressString(config.address.getAddress()),
                "port: " + config.address.getPort(),
                "tokens: " + (config.key == null ? "not asked for" : "required"),
                "tls: " + (config.tls == null ? "off" : "on"),
                "tickRate: " + config.tickRate,
                "snapshotInterval: " + of(config.snapshotInterval),
                "handshakeTimeout: " + of(config.handshakeTimeout),
                "silenceTimeout: " + of(config.silenceTimeout),
                "handoverTimeout: " + of(world.handoverTimeout()),
                "reservationLifetime: " + of(world.reservationLifetime()),
                "cellSize: " + world.cellSize(),
                "workerTypes:"));
        world.workerTypes().forEach((type, kind) -> {
            lines.add("  " + type + ": layer " + kind.layer() + ", permissions "
                    + kind.permissions().toString().toLowerCase(Locale.ROOT));
            for (Limit limit : Limit.values()) {
                if (config.limit(type, limit) != config.limit(limit)) {
                    lines.add("    " + limit.key + ": " + config.limit(type, limit));
                }
            }
        });
        lines.add("loadBalancing:" + (world.loadBalancers().isEmpty() ? " none" : ""));
        world.loadBalancers().forEach((layer, balancer) -> lines.add("  " + layer + ": " + of(balancer)));
        lines.add("limits:");
        for (Limit limit : Limit.values()) {
            lines.add("  " + limit.key + ": " + config.limit(limit));
        }
        lines.add("  pendingCommands: " + world.maximumPendingCommands());
        return String.join("\n", lines);
    }

    static String of(Duration duration) {
        BigDecimal seconds =
                BigDecimal.valueOf(duration.toSeconds()).add(BigDecimal.valueOf(duration.toNanosPart(), 9));
        return seconds.stripTrailingZeros().toPlainString() + "s";
    }

    private static String of(LoadBalancer balancer) {
        return balancer.regionCount() + (balancer.regionCount() == 1 ? " region" : " regions");
    }
}
