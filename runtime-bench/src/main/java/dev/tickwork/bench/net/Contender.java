package dev.tickwork.bench.net;

import java.util.function.IntConsumer;

/** A server, and the clients that go with it. */
enum Contender {
    TICKWORK("Tickwork", TickworkWorld.class, ""),
    KRYONET("KryoNet, each update relayed", KryoNetRelay.class, "direct"),
    KRYONET_BATCHED("KryoNet, batched by hand", KryoNetRelay.class, KryoNetRelay.BATCHED);

    final String label;
    final Class<?> server;
    final String mode;

    Contender(String label, Class<?> server, String mode) {
        this.label = label;
        this.server = server;
        this.mode = mode;
    }

    /** Connects the crowd. Each pose that reaches a client gives its stamp to {@code arrivals}, on any thread. */
    Clients connect(Crowd crowd, int port, IntConsumer arrivals) {
        return this == TICKWORK
                ? new TickworkClients(crowd, port, arrivals)
                : new KryoNetClients(crowd, port, arrivals);
    }
}
