package dev.tickwork.world.protocol;

import dev.tickwork.schema.Schema;
import java.util.List;

/**
 * One worker's line to a world, in process or over a socket. Use it from one thread at a time. No method but {@link #close} blocks, and
 * nothing is reordered or lost while it lasts.
 */
public interface Connection extends AutoCloseable {
    WorkerIdentity worker();

    /** The world's schema. */
    Schema schema();

    /** Queues a message until {@link #flush}. Once the connection has ended, it is dropped. */
    void send(Message message);

    /** Lets the queued messages go. */
    void flush();

    /**
     * Takes the ops that have arrived: whole batches only, one for each tick of the world that had any. However the
     * connection ends, {@link Op.Disconnected} comes once, as the last op. With nothing to give it allocates nothing.
     */
    List<Op> receive();

    /** False once it is closed, or once {@link #receive} has given {@link Op.Disconnected}. */
    boolean isConnected();

    /** Flushes and leaves. The world takes what was sent before it sees the worker go. Twice is harmless. */
    @Override
    void close();
}
