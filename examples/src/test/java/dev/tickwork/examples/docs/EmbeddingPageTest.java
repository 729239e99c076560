package dev.tickwork.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Phase;
import dev.tickwork.core.Transform;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.core.collision.TriggerListener;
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

    /** The smallest physics engine: one falling body. */
    static final class Engine {
        private Vector3 position = Vector3.ZERO;
        private Vector3 velocity = Vector3.ZERO;

        void step(float seconds) {
            velocity = velocity.plus(Vector3.DOWN.times(10 * seconds));
            position = position.plus(velocity.times(seconds));
        }

        Vector3 position() {
            return position;
        }
    }

    static final class Sensor extends Behaviour implements TriggerListener {
        boolean touched;

        @Override
        public void onTriggerEnter(Collider other) {
            touched = true;
        }
    }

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
    void triggersSeeWhereTheEngineHasJustPutABody() {
        Engine engine = new Engine();
        Transform crate = loop.createObject("Crate")
                .addComponent(new SphereCollider(0.5f))
                .transform();
        Sensor sensor = loop.createObject("Sensor").addComponent(new Sensor());
        sensor.gameObject().addComponent(new SphereCollider(0.5f)).setTrigger(true);
        sensor.transform().setPosition(new Vector3(0, -6, 0));

        loop.on(Phase.PHYSICS, () -> {
            engine.step(loop.time().fixedDeltaTime());
            crate.setPosition(engine.position());
        });

        loop.stepUntil(() -> engine.position().y() <= -5 || sensor.touched, 100);
        assertThat(sensor.touched).isTrue();
        assertThat(crate.position().y()).isCloseTo(-5.1f, within(1e-3f));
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
