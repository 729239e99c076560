package dev.tickwork.world.store;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.internal.Checks;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The rules of one world. It is immutable.
 *
 * <pre>{@code
 * WorldConfig.builder(WorldSchema.SCHEMA)
 *         .workerType("GameLogic", Permission.values())
 *         .workerType("Client")
 *         .loadBalancer("GameLogic", LoadBalancer.grid(2, 1, 200, 200, 2))
 *         .build();
 * }</pre>
 */
public final class WorldConfig {
    /**
     * A kind of worker.
     *
     * @param layer the attribute that its workers have, and the group within which they share the load
     */
    public record WorkerKind(String name, String layer, Set<Permission> permissions) {
        public WorkerKind {
            Checks.name("a worker type", name);
            Checks.name("a layer", layer);
            permissions = Collections.unmodifiableSet(new TreeSet<>(permissions));
        }
    }

    private final Schema schema;
    private final Map<String, WorkerKind> workerTypes;
    private final Map<String, LoadBalancer> loadBalancers;
    private final Duration handoverTimeout;
    private final Duration reservationLifetime;
    private final int maximumPendingCommands;
    private final double cellSize;

    private WorldConfig(Builder builder) {
        schema = builder.schema;
        workerTypes = Codecs.copyOf(builder.workerTypes);
        loadBalancers = Codecs.copyOf(builder.loadBalancers);
        handoverTimeout = builder.handoverTimeout;
        reservationLifetime = builder.reservationLifetime;
        maximumPendingCommands = builder.maximumPendingCommands;
        cellSize = builder.cellSize;
    }

    public static Builder builder(Schema schema) {
        return new Builder(requireNonNull(schema, "schema"));
    }

    public Schema schema() {
        return schema;
    }

    /** The worker types by name, in the order given. */
    public Map<String, WorkerKind> workerTypes() {
        return workerTypes;
    }

    /** The load balancers by layer. */
    public Map<String, LoadBalancer> loadBalancers() {
        return loadBalancers;
    }

    public Duration handoverTimeout() {
        return handoverTimeout;
    }

    public Duration reservationLifetime() {
        return reservationLifetime;
    }

    public int maximumPendingCommands() {
        return maximumPendingCommands;
    }

    public double cellSize() {
        return cellSize;
    }

    /** The settings of a world. */
    public static final class Builder {
        private static final Duration LONGEST = Duration.ofDays(3650);

        private final Schema schema;
        private final Map<String, WorkerKind> workerTypes = new LinkedHashMap<>();
        private final Map<String, LoadBalancer> loadBalancers = new LinkedHashMap<>();
        private Duration handoverTimeout = Duration.ZERO;
        private Duration reservationLifetime = Duration.ofHours(1);
        private int maximumPendingCommands = 10_000;
        private double cellSize = 32;

        private Builder(Schema schema) {
            this.schema = schema;
        }

        /** Adds a type of worker whose layer has its own name. Where an ACL admits several layers, the first added wins. */
        public Builder workerType(String name, Permission... permissions) {
            return workerType(name, name, permissions);
        }

        public Builder workerType(String name, String layer, Permission... permissions) {
            if (workerTypes.putIfAbsent(name, new WorkerKind(name, layer, Set.copyOf(List.of(permissions)))) != null) {
                throw new IllegalArgumentException("The worker type " + name + " is given twice");
            }
            return this;
        }

        /** Divides a layer's entities. Without one, they are dealt out by id and stay with their worker while they can. */
        public Builder loadBalancer(String layer, LoadBalancer balancer) {
            Checks.between("the number of regions", balancer.regionCount(), 1, LoadBalancer.MAXIMUM_REGIONS);
            loadBalancers.put(layer, balancer);
            return this;
        }

        /** How long a writer keeps authority after hearing that its loss is imminent. With 0, the default, it never hears. */
        public Builder handoverTimeout(Duration timeout) {
            handoverTimeout = checked("handoverTimeout", timeout);
            return this;
        }

        /** How long reserved ids stay usable; an hour by default. */
        public Builder reservationLifetime(Duration lifetime) {
            reservationLifetime = checked("reservationLifetime", lifetime);
            return this;
        }

        /** How many commands one worker may have unanswered; 10,000 by default. One more is an application error. */
        public Builder maximumPendingCommands(int count) {
            maximumPendingCommands = Checks.between("maximumPendingCommands", count, 1, Integer.MAX_VALUE);
            return this;
        }

        /** The edge of the interest index's cells, 32 by default. It changes only speed; about a query's radius is best. */
        public Builder cellSize(double size) {
            cellSize = Checks.positive("cellSize", size);
            return this;
        }

        public WorldConfig build() {
            for (String layer : loadBalancers.keySet()) {
                if (workerTypes.values().stream().noneMatch(kind -> kind.layer().equals(layer))) {
                    throw new IllegalArgumentException(
                            "There is a load balancer for the layer " + layer + ", but no worker type is in it");
                }
            }
            return new WorldConfig(this);
        }

        private static Duration checked(String name, Duration duration) {
            if (duration.isNegative() || duration.compareTo(LONGEST) > 0) {
                throw new IllegalArgumentException(name + " must be from 0 to ten years, but was " + duration);
            }
            return duration;
        }
    }
}
