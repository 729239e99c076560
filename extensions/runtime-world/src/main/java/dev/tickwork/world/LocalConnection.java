package dev.tickwork.world;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.Schema;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.protocol.WorkerIdentity;
import dev.tickwork.world.store.Store;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A connection to a {@link LocalWorld}. It hands objects over without encoding them, and can be made to lag. */
public final class LocalConnection implements Connection {
    private record InFlight<T>(long dueTick, List<T> items) {}

    private final LocalWorld world;
    private final WorkerIdentity worker;
    private final Schema schema;
    private final List<Message> queued = new ArrayList<>();

    // The world's lock guards the rest.
    private final Deque<InFlight<Message>> upward = new ArrayDeque<>();
    private final Deque<InFlight<Op>> downward = new ArrayDeque<>();
    private int latency;
    private boolean ended;
    private volatile boolean connected = true;

    LocalConnection(LocalWorld world, WorkerIdentity worker, Schema schema) {
        this.world = world;
        this.worker = worker;
        this.schema = schema;
    }

    /** Delays what is sent from now on by this many ticks in each direction. Order is kept. */
    public void setLatency(int ticks) {
        synchronized (world) {
            latency = Checks.between("ticks", ticks, 0, Integer.MAX_VALUE);
        }
    }

    @Override
    public WorkerIdentity worker() {
        return worker;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public void send(Message message) {
        if (connected) {
            queued.add(requireNonNull(message, "message"));
        }
    }

    @Override
    public void flush() {
        synchronized (world) {
            if (!ended && !queued.isEmpty()) {
                upward.add(new InFlight<>(world.ticks() + 1 + latency, List.copyOf(queued)));
            }
            queued.clear();
        }
    }

    @Override
    public List<Op> receive() {
        synchronized (world) {
            if (!isDue(downward)) {
                return List.of();
            }
            List<Op> ops = new ArrayList<>();
            while (isDue(downward)) {
                ops.addAll(downward.remove().items());
            }
            connected = !ended;
            return ops;
        }
    }

    @Override
    public boolean isConnected() {
        return connected;
    }

    @Override
    public void close() {
        synchronized (world) {
            flush();
            connected = false;
            end("this worker closed the connection");
        }
    }

    /** Gives the store what has arrived, and says whether the worker is still there. */
    boolean feed(Store store) {
        while (isDue(upward)) {
            upward.remove().items().forEach(message -> store.receive(worker.id(), message));
        }
        if (ended && upward.isEmpty()) {
            store.disconnect(worker.id());
            return false;
        }
        return true;
    }

    void deliver(List<Op> batch) {
        if (!ended) {
            downward.add(new InFlight<>(world.ticks() + latency, batch));
        }
    }

    void end(String reason) {
        if (!ended) {
            ended = true;
            List<InFlight<Op>> arrived = downward.stream()
                    .takeWhile(batch -> batch.dueTick() <= world.ticks())
                    .toList();
            downward.clear();
            downward.addAll(arrived);
            downward.add(new InFlight<>(world.ticks(), List.of(new Op.Disconnected(reason))));
        }
    }

    private boolean isDue(Deque<? extends InFlight<?>> line) {
        return !line.isEmpty() && line.element().dueTick() <= world.ticks();
    }
}
