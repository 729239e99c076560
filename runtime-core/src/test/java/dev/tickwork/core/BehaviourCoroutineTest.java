package dev.tickwork.core;

import static dev.tickwork.coroutines.Routines.call;
import static dev.tickwork.coroutines.Routines.repeatForever;
import static dev.tickwork.coroutines.Routines.sequence;
import static dev.tickwork.coroutines.Yield.waitForFixedUpdate;
import static dev.tickwork.coroutines.Yield.waitForFrames;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tickwork.coroutines.AsyncOperation;
import dev.tickwork.coroutines.Coroutine;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BehaviourCoroutineTest extends LoopFixture {
    private final Probe a = spawn("a");

    @Test
    void coroutineStartedInStartResumesAfterTheSecondFramesUpdate() {
        a.once("start", () -> a.startCoroutine(sequence(say("began"), null, say("resumed"))));
        step(2);
        assertThat(heard("@", ".update")).isEqualTo("began@1 a.update a.update resumed@2");
    }

    @Test
    void startOnAnInactiveObjectLogsAndGivesAFinishedHandle() {
        a.gameObject().setActive(false);
        try (LogCapture capture = new LogCapture()) {
            assertThat(a.startCoroutine(say("ran")).isDone()).isTrue();
            assertThat(capture.lines()).singleElement().asString().contains("startCoroutine on 'a'");
        }
        assertThat(heard("@")).isEmpty();
    }

    @Test
    void disablingLeavesCoroutinesRunningAndDeactivatingStopsThemForGood() {
        a.startCoroutine(repeatForever(() -> sequence(null, say("tick"))));
        a.setEnabled(false);
        step();
        a.gameObject().setActive(false);
        a.gameObject().setActive(true);
        step(2);
        assertThat(heard("@")).isEqualTo("tick@1");
        assertThat(a.coroutines()).isEmpty();
    }

    @Test
    void fixedWaitResumesOncePerFixedStep() {
        step();
        a.startCoroutine(repeatForever(() -> sequence(waitForFixedUpdate(), say("tick"))));
        loop.step(0.01);
        loop.step(0.05);
        assertThat(heard("@")).isEqualTo("tick@3 tick@3 tick@3");
    }

    @Test
    void coroutineStartedAfterStopAllFromInsideOneLives() {
        a.startCoroutine(sequence(
                null,
                call(() -> {
                    a.stopAllCoroutines();
                    a.startCoroutine(sequence(null, say("new")));
                }),
                null,
                say("old")));
        step(3);
        assertThat(heard("@")).isEqualTo("new@2");
    }

    @Test
    void stopCoroutineTakesNullAndEndedHandlesButNoneOfAnotherLoop() {
        Probe probe = spawn("a");
        Coroutine stopped = probe.startCoroutine(sequence(waitForFrames(1), say("stopped")));
        Coroutine kept = probe.startCoroutine(sequence(waitForFrames(1), say("kept")));
        Probe stranger = GameLoop.create().createObject("b").addComponent(probe("b"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stranger.stopCoroutine(kept))
                .withMessageContaining("another loop");
        probe.stopCoroutine(stopped);
        probe.stopCoroutine(stopped);
        probe.stopCoroutine(null);
        assertThat(probe.coroutines()).containsExactly(kept);
        step();
        assertThat(heard("@")).isEqualTo("kept@1");
    }

    @Test
    void traceNamesEachResumeAndItsPhase() {
        spawn("a").startCoroutine(sequence(waitForFrames(1), waitForFrames(1)));
        List<TraceEvent> events = new ArrayList<>();
        loop.trace(events::add);
        step(3);
        assertThat(events)
                .filteredOn(event -> event.callback().equals("coroutine"))
                .map(TraceEvent::phase)
                .containsExactly(Phase.UPDATE_SETTLE, Phase.UPDATE_SETTLE);
    }

    @Test
    void operationEndedBetweenFramesThrowsItsWaitersFailureAndAdmitsNoStep() {
        Signal signal = new Signal();
        spawn("waiter").startCoroutine(sequence(signal, call(this::step)));
        assertThatIllegalStateException()
                .isThrownBy(signal::give)
                .withMessageStartingWith("step was called from inside");
        assertThat(loop.time().frameCount()).isZero();
    }

    private static final class Signal extends AsyncOperation {
        void give() {
            complete(null);
        }
    }
}
