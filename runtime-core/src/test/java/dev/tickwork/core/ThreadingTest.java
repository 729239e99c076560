package dev.tickwork.core;

import static dev.tickwork.coroutines.Routines.call;
import static dev.tickwork.coroutines.Routines.repeatForever;
import static dev.tickwork.coroutines.Routines.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tickwork.coroutines.Coroutine;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ThreadingTest extends LoopFixture {
    private static Throwable onAnotherThread(Runnable work) {
        return CompletableFuture.supplyAsync(() -> catchThrowable(work::run), task -> new Thread(task).start())
                .join();
    }

    @Test
    void eachStepMayBeOnAnotherThread() {
        assertThat(onAnotherThread(this::step)).isNull();
        step();
        assertThat(loop.time().frameCount()).isEqualTo(2);
    }

    @Test
    void structuralCallFromAnotherThreadDuringAStepPointsToExecute() {
        Probe a = spawn("a");
        Coroutine coroutine = a.startCoroutine(repeatForever(() -> null));
        List<Runnable> calls = List.of(
                () -> loop.createObject("b"),
                () -> a.setEnabled(false),
                a::destroy,
                coroutine::stop,
                () -> a.invoke(() -> {}, 0),
                () -> a.transform().setParent(null),
                () -> a.transform().setSiblingIndex(0),
                () -> a.gameObject().setTag("x"),
                this::step,
                loop::close);
        List<Throwable> thrown = new ArrayList<>();
        a.once("update", () -> {
            calls.forEach(each -> thrown.add(onAnotherThread(each)));
            onAnotherThread(() -> loop.execute(note("posted")));
        });
        step(2);
        assertThat(thrown)
                .hasSameSizeAs(calls)
                .allSatisfy(each -> assertThat(each).hasMessageContaining("loop.execute"));
        assertThat(heard("@")).isEqualTo("posted@2");
    }

    @Test
    void quitFromAnotherThreadEndsRunAfterThatFrame() {
        spawn("a").once("update", () -> onAnotherThread(loop::quit));
        loop.run(0.001);
        assertThat(heard("pdate")).isEqualTo("a.fixedUpdate a.update a.lateUpdate");
    }

    @Test
    void futureResumesOnTheLoopsThread() {
        CompletableFuture<String> future = new CompletableFuture<>();
        List<Thread> threads = new ArrayList<>();
        spawn("a").startCoroutine(sequence(future, call(() -> threads.add(Thread.currentThread()))));
        onAnotherThread(() -> future.complete("done"));
        assertThat(threads).isEmpty();
        step();
        assertThat(threads).containsExactly(Thread.currentThread());
    }
}
