package dev.tickwork.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The code of the page on embedding. */
class EmbeddingPageTest {
    @AutoClose
    private final GameLoop loop =
            GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build();

    static final class Fuse extends Behaviour {
        @Override
        protected void start() {
            gameObject().destroy(3);
        }
    }

    @Test
    void hostStepsUntilABehaviourQuits() {
        loop.createObject("Clock").addComponent(new Fuse()).invoke(loop::quit, 0);

        long previous = System.nanoTime();
        while (!loop.isQuitRequested()) {
            long now = System.nanoTime();
            loop.step((now - previous) / 1e9);
            previous = now;
        }

        assertThat(loop.time().frameCount()).isEqualTo(1);
    }

    @Test
    void pausedLoopStillRunsTasksAndDraws() {
        List<String> ran = new ArrayList<>();
        loop.on(Phase.UPDATE, () -> ran.add("update"));
        loop.on(Phase.RENDER, () -> ran.add("render"));
        loop.setPaused(true);
        loop.execute(() -> ran.add("task"));
        loop.step(0.02);
        assertThat(ran).containsExactly("task", "render");
    }

    @Test
    void anotherThreadAsksARunningLoop() throws Exception {
        loop.createObject("Cube");

        Thread thread = new Thread(() -> loop.run(30), "game");
        thread.start();
        CompletableFuture<Integer> count =
                CompletableFuture.supplyAsync(() -> loop.rootObjects().size(), loop);

        try {
            assertThat(count.get(30, TimeUnit.SECONDS)).isEqualTo(1);
        } finally {
            loop.quit();
            thread.join();
        }
    }

    @Test
    void fuseBurnsForThreeSeconds() {
        try (GameLoop loop = GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build()) {
            Fuse fuse = loop.createObject("Bomb").addComponent(new Fuse());
            loop.stepUntil(fuse::isDestroyed, 1000);
            assertThat(loop.time().time()).isCloseTo(3, within(1e-9));
        }
    }
}
