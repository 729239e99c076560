package dev.tickwork.bench.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.reference.BruteForce;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.store.Inspection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PlainTest {
    @Test
    void storeFindsWhatTheBaselineFindsAndClientsSeeAboutAHundred() {
        Plain plain = new Plain(4000).planMoves();
        List<Coordinates> before = places(plain);
        plain.step();
        List<Coordinates> after = places(plain);
        IntStream.range(0, 13).forEach(tick -> plain.step());

        assertThat(IntStream.range(0, 4000)
                        .filter(index -> !before.get(index).equals(after.get(index)))
                        .count())
                .isBetween(360L, 440L);
        new BruteForce(plain.store)
                .views()
                .forEach((worker, view) -> plain.store.forEachEntity(
                        entity -> assertThat(entity.isSeenBy(worker)).isEqualTo(view.containsKey(entity.id()))));
        assertThat(plain.store.workers().stream()
                        .filter(worker -> worker.layer().equals("Client"))
                        .mapToInt(Inspection.WorkerState::entitiesInView)
                        .average()
                        .orElseThrow())
                .isBetween(85.0, 110.0);
    }

    private static List<Coordinates> places(Plain plain) {
        return LongStream.rangeClosed(1, 4000)
                .mapToObj(id -> plain.store.entity(new EntityId(id)))
                .map(entity -> new Coordinates(entity.x(), entity.y(), entity.z()))
                .toList();
    }
}
