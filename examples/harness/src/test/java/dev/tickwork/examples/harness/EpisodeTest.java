package dev.tickwork.examples.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EpisodeTest {
    @Test
    void eachEpisodeEndsTheSameAloneAndInParallel() throws InterruptedException {
        List<Episode> episodes = Episode.sweep(1, 200, 3);
        List<Episode.Result> alone = episodes.stream().map(Episode::run).toList();
        List<Integer> progress = new ArrayList<>();

        assertThat(Batch.run(episodes, 8, progress::add)).isEqualTo(alone);
        assertThat(alone).extracting(Episode.Result::hash).doesNotHaveDuplicates();
        assertThat(progress).isEqualTo(IntStream.rangeClosed(1, 200).boxed().toList());
    }

    /** The first row of the default run. If this changes, so has the result of somebody's saved seed. */
    @Test
    void hashIsTheSameOnEveryJdk() {
        Episode.Result result = Episode.sweep(1, 1, 60).get(0).run();
        assertThat(result.berries()).isPositive();
        assertThat(Long.toHexString(result.hash())).isEqualTo("fccc9045f85191f7");
    }

    @Test
    void fartherSightBringsMoreBerriesFromTheSameField() {
        assertThat(new Episode(7, 9, 30).run().berries())
                .isGreaterThan(new Episode(7, 1, 30).run().berries());
    }

    @Test
    void hashTellsApartOneBitAndOneSwap() {
        List<Vector3> states = List.of(
                new Vector3(1, 2, 3), new Vector3(1, 2, Math.nextUp(3f)), new Vector3(2, 1, 3), new Vector3(-1, -2, 3));
        assertThat(states).map(EpisodeTest::hashOf).doesNotHaveDuplicates();
    }

    private static long hashOf(Vector3 state) {
        StateHash hash = new StateHash();
        hash.add(state);
        return hash.value();
    }
}
