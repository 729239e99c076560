package dev.tickwork.inspector;

import static java.util.Objects.requireNonNull;

import dev.tickwork.inspector.world.WorldRoutes;
import dev.tickwork.world.store.Inspectable;
import java.io.UncheckedIOException;

/**
 * Attaches an {@link Inspector} to a shared world, in this process or served. The page shows its entities by the worker
 * with authority, its regions and workers, and each entity's components and ACL. It changes nothing.
 *
 * <p>It reads between ticks, about 2 ms at a time and for at most a quarter of the time, and not at all while no page is
 * open. This is the only class here that needs {@code runtime-world}.
 */
public final class WorldInspector {
    private WorldInspector() {}

    /** Like {@link #attach(Inspectable, int)} on {@link Inspector#DEFAULT_PORT}. */
    public static Inspector attach(Inspectable world) {
        return attach(world, Inspector.DEFAULT_PORT);
    }

    /**
     * Serves the page until the result is closed, and logs its address. Call it from any thread.
     *
     * @param port from 1 to 65535, or 0 for any free one
     * @throws UncheckedIOException if the port is taken
     */
    public static Inspector attach(Inspectable world, int port) {
        return new Inspector(WorldRoutes.of(requireNonNull(world, "world")), port);
    }
}
