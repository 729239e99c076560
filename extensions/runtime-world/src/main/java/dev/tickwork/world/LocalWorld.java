package dev.tickwork.world;

import static java.util.Objects.requireNonNull;

import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.store.Inspectable;
import dev.tickwork.world.store.Inspection;
import dev.tickwork.world.store.Store;
import dev.tickwork.world.store.WorldConfig;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hosts a store in this process. It has no thread or clock: call {@link #tick}. Its methods are safe from any thread,
 * so workers may run on threads of their own; stepped from one thread, the whole world is deterministic.
 */
public final class LocalWorld implements AutoCloseable, Inspectable {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Store store;
    private final Map<String, LocalConnection> connections = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private long ticks;
    private boolean closed;

    private LocalWorld(Store store) {
        this.store = store;
    }

    public static LocalWorld start(WorldConfig config, Snapshot snapshot) {
        return new LocalWorld(Store.create(config, snapshot));
    }

    /** Connects a worker under the next id of its type: {@code Client-1}, {@code Client-2} and so on. */
    public synchronized LocalConnection connect(String workerType) {
        String id;
        do {
            id = workerType + "-" + counts.merge(workerType, 1, Integer::sum);
        } while (connections.containsKey(id));
        return connect(workerType, id, Set.of());
    }

    /** Connects a worker, with the arguments and errors of {@link Store#connect}. */
    public synchronized LocalConnection connect(String workerType, String workerId, Set<String> attributes) {
        requireOpen();
        LocalConnection connection = new LocalConnection(
                this,
                store.connect(workerId, workerType, attributes),
                store.config().schema());
        connections.put(workerId, connection);
        return connection;
    }

    /** Takes what the workers have flushed, in the order they connected, and moves the world on by this long. */
    public synchronized void tick(double seconds) {
        requireOpen();
        long now = Math.addExact(store.now(), Math.round(Checks.notNegative("seconds", seconds) * NANOS_PER_SECOND));
        ticks++;
        connections.values().removeIf(connection -> !connection.feed(store));
        store.tick(now)
                .forEach((workerId, batch) ->
                        requireNonNull(connections.get(workerId)).deliver(batch));
    }

    /** Throws a worker out, as a crash or a cut line would: what it has in flight is lost. An unknown id is ignored. */
    public synchronized void disconnect(String workerId, String reason) {
        LocalConnection connection = connections.remove(workerId);
        if (connection != null) {
            store.disconnect(workerId);
            connection.end(reason);
        }
    }

    /** The entities that have {@code Persistence}, as of the last tick. */
    public synchronized Snapshot snapshot() {
        return store.snapshot();
    }

    @Override
    public synchronized <T extends @Nullable Object> T inspect(Function<? super Inspection, T> reader) {
        return reader.apply(store);
    }

    /** Disconnects every worker. A snapshot can still be taken. */
    @Override
    public synchronized void close() {
        closed = true;
        List.copyOf(connections.keySet()).forEach(workerId -> disconnect(workerId, "the world has closed"));
    }

    long ticks() {
        return ticks;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The world is closed");
        }
    }
}
