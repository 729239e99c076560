package dev.tickwork.world;

import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.store.WorldConfig;
import dev.tickwork.world.testing.ConnectionContract;
import java.util.Set;

class LocalConnectionTest extends ConnectionContract {
    @Override
    protected Host start(WorldConfig config, Snapshot snapshot) {
        LocalWorld world = LocalWorld.start(config, snapshot);
        return new Host() {
            @Override
            public Connection connect(String workerType, String workerId) {
                return world.connect(workerType, workerId, Set.of());
            }

            @Override
            public void tick() {
                world.tick(0.02);
            }

            @Override
            public void kick(String workerId, String reason) {
                world.disconnect(workerId, reason);
            }

            @Override
            public void close() {
                world.close();
            }
        };
    }
}
