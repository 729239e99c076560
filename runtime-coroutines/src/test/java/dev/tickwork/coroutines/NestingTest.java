package dev.tickwork.coroutines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest extends SchedulerFixture {
    private static final int DEEP = 100_000;

    @Test
    void parentThatYieldsItsChildrenGoesOnInTheFrameEachEnds() {
        start(later(() -> start("A", null, "B")), "between", later(() -> start("C", null)));
        assertThat(after(3)).isEqualTo("A@0 B@1 between@1 C@1");
    }

    @Test
    void parentThatOnlyStartsItsChildrenDoesNotWait() {
        start(run(() -> start("A", null, "B")), "between", run(() -> start("C", null)));
        assertThat(after(3)).isEqualTo("A@0 between@0 C@0 B@1");
    }

    @Test
    void childThatNeverWaitsCostsAFrameAndAHandleThatEndedEarlierNone() {
        Coroutine ended = start();
        start(script("child"), "a", ended, "b", later(() -> start("started")), "c", script(null, "waited"), "d");
        assertThat(after(5)).isEqualTo("child@0 a@1 b@1 started@1 c@2 waited@3 d@3");
    }

    @Test
    void anyNumberMayWaitOnOneHandle() {
        Coroutine target = start(null, "target");
        start(target, "one");
        start(target, "two");
        assertThat(after(1)).isEqualTo("target@1 one@1 two@1");
    }

    @Test
    void childsFailureFailsEveryWaiterAndIsReportedOnce() {
        Coroutine child = start(null, failWith("boom"));
        Coroutine parent = scheduler.start(script(child, "parent").closingWith("closed"));
        start(script(child), "other");
        Throwable thrown = catchThrowable(() -> after(1));
        assertThat(thrown).hasMessage("boom");
        assertThat(thrown.getSuppressed()).singleElement().isInstanceOf(CoroutineTrace.class);
        assertThat(parent.isDone()).isTrue();
        assertThat(after(2)).isEqualTo("closed@1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void waitingInARingIsAnError(int size) {
        List<Coroutine> ring = new ArrayList<>();
        IntStream.range(0, size).forEach(index -> ring.add(start(null, later(() -> ring.get((index + 1) % size)))));
        assertThatIllegalStateException().isThrownBy(() -> after(1)).withMessageContaining("waits for itself");
        assertThat(ring).allMatch(Coroutine::isDone);
    }

    @Test
    void handleOfAnotherSchedulerIsRefused() {
        Coroutine foreign = new CoroutineScheduler().start(script(null, "x"));
        assertThatIllegalStateException().isThrownBy(() -> start(foreign)).withMessageContaining("another loop");
    }

    @Test
    void deeplyNestedIteratorsUseNoStack() {
        Iterator<?> routine = script(null, "bottom");
        for (int depth = 0; depth < DEEP; depth++) {
            routine = script(routine);
        }
        start(routine, "top");
        assertThat(after(1)).isEqualTo("bottom@1 top@1");
    }

    @Test
    void longChainOfHandlesUsesNoStack() {
        Coroutine last = start(null, "bottom");
        for (int depth = 0; depth < DEEP; depth++) {
            last = start(last);
        }
        start(last, "top");
        assertThat(after(1)).isEqualTo("bottom@1 top@1");
    }

    @Test
    void routineThatStartsItselfStopsAtTheStatedDepth() {
        Runnable[] again = new Runnable[1];
        again[0] = () -> start(again[0]);
        assertThatIllegalStateException().isThrownBy(again[0]::run).withMessageContaining("512");
    }

    @Test
    void yieldingAFinishedHandleForEverStillLetsTheFrameEnd() {
        Coroutine spinner =
                scheduler.start(Collections.nCopies(Integer.MAX_VALUE, start()).iterator());
        after(2);
        assertThat(spinner.isDone()).isFalse();
    }
}
