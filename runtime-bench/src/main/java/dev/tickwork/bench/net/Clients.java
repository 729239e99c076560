package dev.tickwork.bench.net;

/** One connection for each walker of a crowd. An update carries the time it was sent in the 32 bits of its rotation. */
interface Clients extends AutoCloseable {
    /** The microsecond clock of those bits. It wraps, which differences survive. */
    static int stamp() {
        return (int) (System.nanoTime() / 1000);
    }

    void move(int walker, long move);

    /** Takes what has arrived, where the library does not do so on threads of its own. */
    default void poll() {}

    long connected();

    @Override
    void close();
}
