package dev.tickwork.inspector.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.schema.Schema;
import dev.tickwork.world.LocalWorld;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.store.WorldConfig;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class PassesTest {
    @Test
    void passIsFollowedByARestManyTimesAsLong() {
        try (LocalWorld world = LocalWorld.start(
                WorldConfig.builder(Schema.standard()).workerType("Server").build(), Snapshot.EMPTY)) {
            Passes passes = new Passes(world);
            long[] first = passes.read(state -> {
                long start = System.nanoTime();
                LockSupport.parkNanos(10_000_000);
                return new long[] {start, System.nanoTime()};
            });
            long secondStart = passes.read(state -> System.nanoTime());
            assertThat(secondStart - first[1]).isGreaterThanOrEqualTo(8 * (first[1] - first[0]));
        }
    }
}
