package dev.tickwork.bench.net;

import dev.tickwork.net.server.Limit;
import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.WorldServer;
import dev.tickwork.schema.Schema;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.TransformState;
import dev.tickwork.world.store.WorldConfig;
import java.io.IOException;
import java.util.stream.IntStream;

/** The Tickwork server. Every setting is the default but the number of connections. */
final class TickworkWorld implements Relay {
    private final WorldServer server;

    TickworkWorld(Crowd crowd, Gauges gauges) throws IOException {
        WorldConfig world =
                WorldConfig.builder(Schema.standard()).workerType("Client").build();
        Snapshot players = Snapshot.of(IntStream.range(0, crowd.size)
                .mapToObj(walker -> player(crowd, walker))
                .toList());
        ServerConfig config = ServerConfig.builder(world)
                .port(0)
                .limit(Limit.CONNECTIONS, crowd.size)
                .build();
        server = WorldServer.start(config, players);
        server.addTickListener(tick -> {
            gauges.bytes.add(tick.bytesSent());
            gauges.tickNanos.recordValue(tick.durationNanos());
        });
    }

    @Override
    public int port() {
        return server.address().getPort();
    }

    @Override
    public void close() {
        server.close();
    }

    private static EntityTemplate player(Crowd crowd, int walker) {
        String owner = Access.workerId(String.valueOf(walker));
        return EntityTemplate.of("Player", new Coordinates(crowd.x(walker, 0), 0, crowd.z(walker, 0)), owner)
                .add(TransformState.defaults(), owner)
                .interest(TransformState.TYPE, Query.of(Constraint.relativeSphere(crowd.range)))
                .readableBy("Client");
    }
}
