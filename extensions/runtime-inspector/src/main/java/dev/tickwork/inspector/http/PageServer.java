package dev.tickwork.inspector.http;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The JDK's HTTP server on a loopback port, with a bounded number of daemon threads. */
public final class PageServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PageServer.class);
    private static final int MAXIMUM_PORT = 65_535;
    private static final int THREADS = 16;
    private static final int WAITING_REQUESTS = 256;
    private static final int IDLE_SECONDS = 10;

    private final HttpServer server;
    private final ThreadPoolExecutor threads;
    private final URI address;
    private final AtomicBoolean closed = new AtomicBoolean();

    public PageServer(Routes routes, int port) {
        server = bind(port);
        address = URI.create("http://localhost:" + server.getAddress().getPort() + Router.PAGE);
        threads = new ThreadPoolExecutor(
                THREADS,
                THREADS,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(WAITING_REQUESTS),
                PageServer::daemon);
        threads.allowCoreThreadTimeOut(true);
        server.setExecutor(threads);
        server.createContext("/", new Router(routes));
        // The server's own thread is a daemon only if the thread that starts it is one.
        CompletableFuture.runAsync(server::start, threads).join();
        LOG.info("The inspector is at {}", address);
    }

    public URI address() {
        return address;
    }

    public boolean isClosed() {
        return closed.get();
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            server.stop(0);
            threads.shutdownNow();
        }
    }

    private static HttpServer bind(int port) {
        if (port < 0 || port > MAXIMUM_PORT) {
            throw new IllegalArgumentException("port must be from 0 to " + MAXIMUM_PORT + ", but was " + port);
        }
        try {
            return HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "The inspector cannot listen on port " + port + ": " + failure.getMessage()
                            + ". Give it another port, or 0 for any free one.",
                    failure);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "tickwork-inspector");
        thread.setDaemon(true);
        return thread;
    }
}
