package dev.tickwork.inspector.world;

import dev.tickwork.inspector.http.Refusal;
import dev.tickwork.world.store.Inspectable;
import dev.tickwork.world.store.Inspection;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/**
 * Spaces out the readings that visit every entity. The world cannot tick during one, so each is followed by a rest in
 * proportion to its length, shared by all pages.
 */
final class Passes {
    private static final int REST_PER_PASS = 9;

    private final Inspectable world;
    private final Lock queue = new ReentrantLock(true);
    private long restedAt = System.nanoTime();

    Passes(Inspectable world) {
        this.world = world;
    }

    <T> T read(Function<Inspection, T> reader) {
        queue.lock();
        try {
            TimeUnit.NANOSECONDS.sleep(restedAt - System.nanoTime());
            return world.inspect(inspection -> timed(reader, inspection));
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw Refusal.closing();
        } finally {
            queue.unlock();
        }
    }

    private <T> T timed(Function<Inspection, T> reader, Inspection inspection) {
        long start = System.nanoTime();
        T result = reader.apply(inspection);
        long end = System.nanoTime();
        restedAt = end + REST_PER_PASS * (end - start);
        return result;
    }
}
