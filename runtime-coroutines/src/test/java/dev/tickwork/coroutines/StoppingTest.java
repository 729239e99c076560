package dev.tickwork.coroutines;

import static dev.tickwork.coroutines.Routines.parallel;
import static dev.tickwork.coroutines.Yield.waitForFixedUpdate;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.testing.Garbage;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoppingTest extends SchedulerFixture {
    @Test
    void stoppingAParentClosesItsIteratorsAndLeavesWhatItStarted() {
        Coroutine parent = scheduler.start(
                script(run(() -> start(null, "started")), script(null, "no").closingWith("inner"))
                        .closingWith("outer"));
        parent.stop();
        parent.stop();
        assertThat(after(2)).isEqualTo("inner@0 outer@0 started@1");
    }

    @Test
    void coroutineThatStopsItselfRunsToItsNextYield() {
        scheduler.start(
                script(null, run(scheduler::stopAll), "rest", null, "no").closingWith("closed"));
        assertThat(after(3)).isEqualTo("rest@1 closed@1");
    }

    @Test
    void stoppedChildReleasesItsWaiters() {
        Coroutine child = start(waitForSeconds(100));
        start(child, "released");
        child.stop();
        assertThat(after(1)).isEqualTo("released@1");
    }

    @Test
    void groupStopsOnlyItsOwn() {
        CoroutineGroup group = scheduler.newGroup("actor");
        group.start(script(null, "grouped"));
        start(null, "free");
        group.stopAll();
        assertThat(after(1)).isEqualTo("free@1");
    }

    @Test
    void manyStartsAndStopsBetweenFramesDisturbNoOther() {
        start(waitForFixedUpdate(), "first");
        IntStream.range(0, 5000)
                .forEach(index -> start(waitForFixedUpdate(), "stopped").stop());
        start(waitForFixedUpdate(), "last");
        assertThat(after(2)).isEqualTo("first@1 last@1");
    }

    @Test
    void endedCoroutinesAreNotRetained() {
        List<WeakReference<Coroutine>> ended = Stream.of(
                        null,
                        waitForSeconds(100),
                        waitForFixedUpdate(),
                        waitUntil(() -> false),
                        new CompletableFuture<>())
                .map(wait -> new WeakReference<>(start(wait, "end")))
                .toList();
        after(1);
        scheduler.stopAll();
        assertThat(ended).allMatch(Garbage::isCollected);
    }

    @Test
    void stoppingClosesForksOfAnyDepthInnermostFirst() {
        int depth = 100_000;
        Coroutine top = scheduler.start(nest(depth));
        after(depth);
        top.stop();
        assertThat(after(0))
                .isEqualTo(IntStream.rangeClosed(0, depth)
                        .mapToObj(level -> level + "@" + depth)
                        .collect(Collectors.joining(" ")));
    }

    private Script nest(int levels) {
        return script(null, later(() -> levels == 0 ? waitForSeconds(1e9) : parallel(nest(levels - 1))))
                .closingWith(String.valueOf(levels));
    }

    @Test
    void branchThatStopsItsParentAsItStartsRunsOnlyToItsNextYield() {
        start(
                null,
                parallel(script(run(scheduler::stopAll), "rest", script("no")).closingWith("closed")));
        assertThat(after(2)).isEqualTo("rest@1 closed@1");
    }
}
