package dev.tickwork.weaver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.coroutines.Coroutine;
import dev.tickwork.coroutines.CoroutineScheduler;
import dev.tickwork.coroutines.Routine;
import dev.tickwork.coroutines.Routines;
import dev.tickwork.coroutines.Yield;
import dev.tickwork.testing.Allocation;
import dev.tickwork.testing.Garbage;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a woven routine does as an iterator and under the scheduler. */
class WovenRoutineTest {
    private static Scripts scripts;

    private final List<String> log = Scripts.newLog();
    private final List<Throwable> failures = new ArrayList<>();
    private final CoroutineScheduler scheduler = new CoroutineScheduler((coroutine, failure) -> failures.add(failure));

    @BeforeAll
    static void weave(@TempDir Path folder) throws Exception {
        scripts = Scripts.weave(folder, """
                static Routine once() { log("began"); yieldReturn("value"); log("ended"); return done(); }
                static Routine never() { log("ran"); return done(); }
                static Routine endless(int[] total) {
                    String a = "a", b = "b", c = "c"; long wide = 0; double real = 0; float single = 0;
                    for (int round = 0; ; round++) {
                        total[0] = round + a.length() + b.length() + c.length() + (int) (wide++ + real++ + single++) * 0;
                        yieldReturn(null);
                    }
                }
                static Routine runs(Runnable inside) { yieldReturn(null); inside.run(); log("went on"); yieldReturn(null); return done(); }
                static Routine returns(Supplier<Routine> next) { yieldReturn(null); return next.get(); }
                static Routine state(int left) { if (left % 1000 == 0) yieldReturn(null); return left == 0 ? once() : state(left - 1); }
                static Routine guarded(String name, Object wait) {
                    try { yieldReturn(wait); log("resumed"); } catch (Exception caught) { log("caught", caught); } finally { log("finally", name); }
                    return done();
                }
                static Routine awaits(CompletionStage<?> stage) {
                    try { log(await(stage), Thread.currentThread().getName()); } catch (Exception caught) { log("caught", caught); }
                    return done();
                }
                static Routine stubborn() {
                    try { while (true) {
                        try { yieldReturn(null); } catch (Throwable swallowed) { log("swallowed"); }
                    } } finally { log("never"); }
                }
                static Routine closes(AutoCloseable resource) throws Exception { try (resource) { yieldReturn(null); } return done(); }
                static Routine forgets(Object first, Object second, Object third) {
                    yieldReturn(null);
                    log(third.hashCode() == second.hashCode() + await(later(first.hashCode())));
                    yieldReturn(null);
                    yieldReturn(null);
                    return done();
                }
                static Routine holds(Object held) { yieldReturn(null); held.hashCode(); return done(); }
                """);
    }

    @Test
    void callingRunsNoneOfTheBodyEvenWithoutAYield() throws Exception {
        scripts.call("once");
        Routine never = scripts.call("never");
        assertThat(log).isEmpty();

        assertThat(never.hasNext()).isFalse();
        assertThat(log).containsExactly("[ran]");
    }

    @Test
    void isAnIteratorThatStaysEnded() throws Exception {
        Routine routine = scripts.call("once");

        assertThat(List.of(routine.hasNext(), routine.hasNext())).containsOnly(true);
        assertThat(routine.next()).isEqualTo("value");
        assertThat(List.of(routine.hasNext(), routine.hasNext())).containsOnly(false);
        assertThatThrownBy(routine::next)
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageContaining("Script.once");
        assertThat(log).containsExactly("[began]", "[ended]");
    }

    @Test
    void endlessLoopResumesWithoutAllocating() throws Exception {
        int[] total = {0};
        scheduler.start(scripts.call("endless", (Object) total));

        assertThat(Allocation.steadyBytes(1000, () -> scheduler.step(0.02))).isZero();
        assertThat(total[0]).isGreaterThan(1000);
    }

    @Test
    void advancingOrClosingItFromInsideIsRefusedAndLeavesItRunning() throws Exception {
        AtomicReference<Routine> self = new AtomicReference<>();
        self.set(scripts.call("runs", (Runnable) () -> {
            assertThatThrownBy(self.get()::next).hasMessageContainingAll("Script.runs", "advanced from inside itself");
            assertThatThrownBy(((AutoCloseable) self.get())::close).hasMessageContaining("closed from inside itself");
        }));

        assertThat(self.get()).toIterable().hasSize(2);
        assertThat(log).containsExactly("[went on]");
    }

    @Test
    void coroutineThatStopsItselfRunsToItsNextYield() throws Exception {
        Coroutine coroutine =
                scheduler.start(scripts.call("guarded", "outer", scripts.call("runs", (Runnable) scheduler::stopAll)));
        scheduler.step(0.02);

        assertThat(coroutine.isDone()).isTrue();
        assertThat(log).containsExactly("[went on]", "[finally, outer]");
        assertThat(failures).isEmpty();
    }

    @Test
    void returnedRoutinesFollowOneAnotherAtNoCostInFramesOrStack() throws Exception {
        Coroutine coroutine = scheduler.start(scripts.call("state", 100_000));
        int frames = 0;
        for (; !coroutine.isDone(); frames++) {
            scheduler.step(0.02);
        }

        assertThat(frames).isEqualTo(102);
        assertThat(log).containsExactly("[began]", "[ended]");
    }

    @Test
    void stopReachesAReturnedRoutineOfAnyKind() throws Exception {
        Routine woven = scripts.call("guarded", "returned", Yield.waitForSeconds(9));
        Routine combined = Routines.parallel(scripts.call("guarded", "branch", Yield.waitForSeconds(9)));
        scheduler.start(scripts.call("returns", (Supplier<Routine>) () -> woven));
        scheduler.start(scripts.call("returns", (Supplier<Routine>) () -> combined));
        scheduler.step(0.02);
        scheduler.stopAll();

        assertThat(log).containsExactly("[finally, returned]", "[finally, branch]");
        assertThat(failures).isEmpty();
    }

    @Test
    void returningNullOrItselfFailsWithTheRemedy() throws Exception {
        AtomicReference<Routine> self = new AtomicReference<>();
        Routine returnsTheFirst = scripts.call("returns", (Supplier<Routine>) self::get);
        self.set(scripts.call("returns", (Supplier<Routine>) () -> returnsTheFirst));
        scheduler.start(scripts.call("returns", (Supplier<Routine>) () -> null));
        scheduler.start(self.get());
        scheduler.step(0.02);
        scheduler.step(0.02);

        assertThat(failures)
                .satisfiesExactly(
                        first -> assertThat(first)
                                .hasMessageContainingAll("Script.returns", "returned null. Return done()"),
                        second -> assertThat(second).hasMessageContaining("returned itself"));
    }

    @Test
    void suspendingRunsNoFinallyAndStoppingRunsThemInnermostFirst() throws Exception {
        Coroutine coroutine = scheduler.start(scripts.call("guarded", "outer", scripts.call("guarded", "inner", null)));
        assertThat(log).isEmpty();
        coroutine.stop();

        assertThat(log).containsExactly("[finally, inner]", "[finally, outer]");
        assertThat(failures).isEmpty();
    }

    @Test
    void closingBeforeTheStartRunsNothing() throws Exception {
        Routine routine = scripts.call("guarded", "unstarted", null);
        ((AutoCloseable) routine).close();

        assertThat(routine.hasNext()).isFalse();
        assertThat(log).isEmpty();
    }

    @Test
    void bodyThatSwallowsEveryStopIsAbandonedAndReportedOnce() throws Exception {
        scheduler.start(scripts.call("stubborn")).stop();
        scheduler.step(0.02);

        assertThat(log).hasSize(100).containsOnly("[swallowed]");
        assertThat(failures)
                .singleElement()
                .asString()
                .contains("Script.stubborn(Script.java:23) waits while it is being stopped");
    }

    @Test
    void resourceThatFailsToCloseOnAStopIsReported() throws Exception {
        RuntimeException failure = new IllegalStateException("stuck");
        scheduler
                .start(scripts.call("closes", (AutoCloseable) () -> {
                    throw failure;
                }))
                .stop();

        assertThat(failures).containsExactly(failure);
    }

    @Test
    void failureOfAnAwaitedCoroutineIsCaughtAtTheYieldAndNotReported() throws Exception {
        Coroutine child = scheduler.start(scripts.call("runs", (Runnable) () -> {
            throw new IllegalStateException("child");
        }));
        scheduler.start(scripts.call("guarded", "parent", child));
        scheduler.step(0.02);

        assertThat(log).containsExactly("[caught, java.lang.IllegalStateException: child]", "[finally, parent]");
        assertThat(failures).isEmpty();
    }

    @Test
    void awaitResumesOnTheSchedulersThreadWhoeverCompletesTheStage() throws Exception {
        CompletableFuture<String> future = new CompletableFuture<>();
        scheduler.start(scripts.call("awaits", future.minimalCompletionStage()));
        scheduler.step(0.02);
        Thread other = new Thread(() -> future.complete("value"));
        other.start();
        other.join();
        assertThat(log).isEmpty();
        scheduler.step(0.02);

        assertThat(log).containsExactly("[value, " + Thread.currentThread().getName() + "]");
    }

    @Test
    void awaitThrowsTheStagesOwnFailureUnwrapped() throws Exception {
        CompletableFuture<String> cancelled = new CompletableFuture<>();
        scheduler.start(scripts.call(
                "awaits",
                CompletableFuture.failedFuture(new IOException("down")).thenApply(value -> value)));
        scheduler.start(scripts.call("awaits", cancelled));
        cancelled.cancel(false);
        scheduler.step(0.02);

        assertThat(log)
                .containsExactly(
                        "[caught, java.io.IOException: down]", "[caught, java.util.concurrent.CancellationException]");
        assertThat(failures).isEmpty();
    }

    @Test
    void advancedByHandBeforeItsStageCompletesItWaitsOn() throws Exception {
        CompletableFuture<String> future = new CompletableFuture<>();
        Routine routine = scripts.call("awaits", future);

        assertThat(routine.next()).isInstanceOf(CompletionStage.class).isSameAs(routine.next());
        future.complete("late");
        assertThat(routine.hasNext()).isFalse();
        assertThat(log).singleElement().asString().startsWith("[late");
    }

    @Test
    void referencesAreReleasedOnceTheyWillNotBeReadAgain() throws Exception {
        Object[] arguments = {new Object(), new Object(), new Object()};
        List<WeakReference<Object>> references =
                Stream.of(arguments).map(WeakReference::new).toList();
        Routine routine = scripts.call("forgets", arguments);
        Arrays.fill(arguments, null);

        routine.next();
        System.gc();
        assertThat(references).noneMatch(reference -> reference.refersTo(null));
        routine.next();
        assertThat(references).allMatch(Garbage::isCollected);
        assertThat(routine).toIterable().hasSize(2);
    }

    @Test
    void stoppedRoutineHoldsNothing() throws Exception {
        Object[] arguments = {new Object()};
        WeakReference<Object> reference = new WeakReference<>(arguments[0]);
        Routine routine = scripts.call("holds", arguments);
        arguments[0] = null;
        scheduler.start(routine).stop();

        assertThat(Garbage.isCollected(reference)).isTrue();
        assertThat(routine.hasNext()).isFalse();
    }
}
