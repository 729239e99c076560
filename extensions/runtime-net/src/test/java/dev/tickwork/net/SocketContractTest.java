package dev.tickwork.net;

import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.WorldServer;
import dev.tickwork.net.testing.Fixtures;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.store.WorldConfig;
import dev.tickwork.world.testing.ConnectionContract;
import java.util.concurrent.Semaphore;

class SocketContractTest extends ConnectionContract {
    ServerConfig.Builder secure(ServerConfig.Builder config) throws Exception {
        return config;
    }

    Connection connectTo(RemoteWorld world, String type, String id) {
        return world.connect(type, id);
    }

    @Override
    protected Host start(WorldConfig config, Snapshot snapshot) throws Exception {
        WorldServer server = WorldServer.start(
                secure(ServerConfig.builder(config).port(0).tickRate(200)).build(), snapshot);
        Semaphore ticks = new Semaphore(0);
        server.addTickListener(report -> ticks.release());
        return new Host() {
            @Override
            public Connection connect(String workerType, String workerId) {
                return connectTo(Fixtures.remote(server), workerType, workerId);
            }

            @Override
            public void tick() {
                ticks.drainPermits();
                Fixtures.eventually("the world ticks", ticks::tryAcquire);
            }

            @Override
            public void kick(String workerId, String reason) {
                server.disconnect(workerId, reason);
            }

            @Override
            public void close() {
                server.close();
            }
        };
    }
}
