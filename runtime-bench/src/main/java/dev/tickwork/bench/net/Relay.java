package dev.tickwork.bench.net;

/** A running server of either library, on loopback. */
interface Relay extends AutoCloseable {
    int port();

    @Override
    void close();
}
