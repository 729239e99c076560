package dev.tickwork.bench.net;

import java.io.IOException;
import java.util.function.IntConsumer;

/** A server, and the clients that go with it. */
enum Contender {
    TICKWORK("Tickwork"),
    KRYONET("KryoNet, each update relayed"),
    KRYONET_BATCHED("KryoNet, batched by hand");

    final String label;

    Contender(String label) {
        this.label = label;
    }

    Relay serve(Crowd crowd, Gauges gauges) throws IOException {
        return this == TICKWORK
                ? new TickworkWorld(crowd, gauges)
                : new KryoNetRelay(crowd, gauges, this == KRYONET_BATCHED);
    }

    /** Connects the crowd. Each pose that reaches a client gives its stamp to {@code arrivals}, on any thread. */
    Clients connect(Crowd crowd, int port, IntConsumer arrivals) {
        return this == TICKWORK
                ? new TickworkClients(crowd, port, arrivals)
                : new KryoNetClients(crowd, port, arrivals);
    }
}
