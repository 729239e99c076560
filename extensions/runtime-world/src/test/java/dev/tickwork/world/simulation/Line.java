package dev.tickwork.world.simulation;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.protocol.WorkerIdentity;
import game.WorldSchema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** A connection that carries bytes, each batch with a delay of its own, and keeps their order. */
final class Line implements Connection {
    private record Parcel(long due, Bytes bytes) {}

    private final WorkerIdentity worker;
    private final Random random;
    private final int longestDelay;
    private final WireWriter queued = new WireWriter();
    private final Deque<Parcel> upward = new ArrayDeque<>();
    private final Deque<Parcel> downward = new ArrayDeque<>();
    private long tick;
    private boolean closed;

    Line(WorkerIdentity worker, Random random) {
        this.worker = worker;
        this.random = random;
        this.longestDelay = random.nextInt(8);
    }

    /** Moves time on, and gives the messages that reach the store. */
    List<Message> advance() {
        tick++;
        return take(upward, Message::read);
    }

    void deliver(Bytes batch) {
        downward.add(new Parcel(tick + random.nextInt(longestDelay + 1), batch));
    }

    boolean hasEnded() {
        return closed && upward.isEmpty();
    }

    @Override
    public WorkerIdentity worker() {
        return worker;
    }

    @Override
    public Schema schema() {
        return WorldSchema.SCHEMA;
    }

    @Override
    public void send(Message message) {
        message.write(queued);
    }

    @Override
    public void flush() {
        if (queued.size() > 0) {
            upward.add(new Parcel(tick + random.nextInt(longestDelay + 1), queued.toBytes()));
            queued.clear();
        }
    }

    @Override
    public List<Op> receive() {
        return take(downward, Op::read);
    }

    @Override
    public boolean isConnected() {
        return !closed;
    }

    @Override
    public void close() {
        closed = true;
    }

    private <T> List<T> take(Deque<Parcel> parcels, Function<WireReader, T> reader) {
        List<T> items = new ArrayList<>();
        while (!parcels.isEmpty() && parcels.element().due() <= tick) {
            WireReader in = new WireReader(parcels.remove().bytes());
            while (in.hasMore()) {
                items.add(reader.apply(in));
            }
        }
        return items;
    }
}
