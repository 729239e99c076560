package dev.tickwork.net.server;

/** What connections may cost a world. All but the total can also be set for one type of worker. */
public enum Limit {
    /** Connected workers: in all, or of the type. One more is refused. 1,024 by default. */
    CONNECTIONS("connections", 1024, 1),

    /** The size of one message from a worker. 2 MiB by default. */
    MESSAGE_BYTES("messageBytes", 2 << 20, 256),

    /** Messages from one worker, which may save up two seconds' worth. 100,000 by default. */
    MESSAGES_PER_SECOND("messagesPerSecond", 100_000, 1),

    /** Bytes from one worker, which may save up two seconds' worth and one message more. 8 MiB by default. */
    BYTES_PER_SECOND("bytesPerSecond", 8 << 20, 256),

    /**
     * The world's time that one worker's messages may take, since a message can cost far more than its size: a small
     * update rewrites a large component. A worker may run one second ahead. 500 by default; 1,000 is no limit.
     */
    BUSY_MILLIS_PER_SECOND("busyMillisPerSecond", 500, 1),

    /** What may wait for one worker to read it. Its first view comes at once, and must fit. 64 MiB by default. */
    BACKLOG_BYTES("backlogBytes", 64 << 20, 1024),

    /** What may wait for all workers together. Beyond it, the one with the most goes. 256 MiB by default. */
    TOTAL_BACKLOG_BYTES("totalBacklogBytes", 256 << 20, 1024);

    static final int HIGHEST = 1 << 30;

    /** Its name in a configuration file and in errors. */
    final String key;

    final int byDefault;
    final int lowest;

    Limit(String key, int byDefault, int lowest) {
        this.key = key;
        this.byDefault = byDefault;
        this.lowest = lowest;
    }
}
