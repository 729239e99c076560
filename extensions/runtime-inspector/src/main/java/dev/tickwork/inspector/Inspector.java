package dev.tickwork.inspector;

import static java.util.Objects.requireNonNull;

import dev.tickwork.core.GameLoop;
import dev.tickwork.inspector.http.PageServer;
import dev.tickwork.inspector.http.Routes;
import dev.tickwork.inspector.loop.LoopRoutes;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/**
 * A page in the browser that shows a running loop: its hierarchy, fields, coroutines, frame times and a map. For a
 * shared world, see {@link WorldInspector}.
 *
 * <pre>{@code
 * Inspector.attach(loop);   // http://localhost:21000/inspector/
 * }</pre>
 *
 * <p>It listens on loopback only, and its threads never keep the JVM alive. It reads on the loop's thread, as a task at
 * the start of a step, about 2 ms at a time. While no page is open the loop runs none of its code.
 */
public final class Inspector implements AutoCloseable {
    /** The port used when none is given. */
    public static final int DEFAULT_PORT = 21000;

    private final PageServer server;

    Inspector(Routes routes, int port) {
        server = new PageServer(routes, port);
    }

    /** Like {@link #attach(GameLoop, int)} on {@link #DEFAULT_PORT}. */
    public static Inspector attach(GameLoop loop) {
        return attach(loop, DEFAULT_PORT);
    }

    /**
     * Serves the page until the result or the loop is closed, and logs its address. Call it on the loop's thread, or
     * while nobody steps it.
     *
     * @param port from 1 to 65535, or 0 for any free one
     * @throws UncheckedIOException if the port is taken
     */
    public static Inspector attach(GameLoop loop, int port) {
        Attached attached = requireNonNull(loop, "loop").extension(Attached.class, unused -> new Attached());
        return attached.add(loop, port);
    }

    /** The address to open in a browser. */
    public URI address() {
        return server.address();
    }

    /** Stops serving and frees the port. A loop that the page paused stays paused. Safe from any thread, and twice. */
    @Override
    public void close() {
        server.close();
    }

    @Override
    public String toString() {
        return "the inspector at " + address();
    }

    /** The inspectors of one loop, which close with it. */
    private static final class Attached implements AutoCloseable {
        private final List<Inspector> inspectors = new ArrayList<>();
        private boolean closed;

        synchronized Inspector add(GameLoop loop, int port) {
            if (closed) {
                throw new IllegalStateException("An inspector cannot be attached, since the loop is closed");
            }
            inspectors.removeIf(earlier -> earlier.server.isClosed());
            Inspector inspector = new Inspector(LoopRoutes.of(loop), port);
            inspectors.add(inspector);
            return inspector;
        }

        @Override
        public synchronized void close() {
            closed = true;
            inspectors.forEach(Inspector::close);
        }
    }
}
