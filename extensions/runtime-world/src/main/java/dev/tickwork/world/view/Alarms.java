package dev.tickwork.world.view;

import dev.tickwork.world.component.Registration;
import java.time.Duration;
import java.util.Comparator;
import java.util.TreeMap;

/** Work that waits for a time on the worker's own clock, and costs nothing until then. */
public final class Alarms {
    /** Lets a sum of frames reach the deadline that it equals but for rounding. */
    private static final double TOLERANCE = 1e-9;

    private record Key(double due, long order) {}

    private final TreeMap<Key, Runnable> waiting =
            new TreeMap<>(Comparator.comparingDouble(Key::due).thenComparingLong(Key::order));
    private double now;
    private long added;

    Alarms() {}

    /** Runs {@code work} in the first later round of receiving that is at least this long from now. */
    public Registration after(Duration delay, Runnable work) {
        Key key = new Key(now + delay.getSeconds() + delay.getNano() / 1e9, added++);
        waiting.put(key, work);
        return () -> waiting.remove(key);
    }

    void advance(double seconds, Failures failures) {
        now += seconds;
        long addedBefore = added;
        while (!waiting.isEmpty()
                && waiting.firstKey().due() <= now + TOLERANCE
                && waiting.firstKey().order() < addedBefore) {
            failures.run(Runnable::run, waiting.pollFirstEntry().getValue());
        }
    }
}
