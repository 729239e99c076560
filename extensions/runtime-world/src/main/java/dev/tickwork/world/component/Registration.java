package dev.tickwork.world.component;

/** A callback that is in place. One made through a behaviour's handle ends by itself when that is disabled. */
@FunctionalInterface
public interface Registration extends AutoCloseable {
    /** Once this returns the callback never runs again. Twice is harmless. */
    @Override
    void close();
}
