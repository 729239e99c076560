package dev.tickwork.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the callbacks that Unity 2021.3 made in the experiment jeffomatic/unity-update-order-test. */
class UnityTraceTest extends LoopFixture {
    @ExecutionOrder(200)
    static final class Lives extends Behaviour {
        public int left;

        @Override
        protected void lateUpdate() {
            if (--left == 0) {
                gameObject().destroy();
            }
        }
    }

    abstract static class Logged extends Behaviour {
        void write(String name, String callback) {
            loop().extension(StringBuilder.class, unused -> new StringBuilder())
                    .append(time().frameCount())
                    .append('\t')
                    .append(name)
                    .append('\t')
                    .append(callback)
                    .append('\n');
        }
    }

    abstract static class EveryCallback extends Logged {
        void hear(String callback) {
            write(gameObject().name(), callback);
        }

        @Override
        protected void awake() {
            hear("awake");
        }

        @Override
        protected void start() {
            hear("start");
        }

        @Override
        protected void fixedUpdate() {
            hear("fixedUpdate");
        }

        @Override
        protected void update() {
            hear("update");
        }

        @Override
        protected void lateUpdate() {
            hear("lateUpdate");
        }
    }

    @ExecutionOrder(-1100)
    static final class First extends EveryCallback {}

    @ExecutionOrder(100)
    static final class Last extends EveryCallback {}

    static final class Spawner extends EveryCallback {
        @Override
        void hear(String callback) {
            make(loop(), "fixed." + callback, new Fixed(), 2);
            make(loop(), "update." + callback, new Update(), 2);
            make(loop(), "late." + callback, new Late(), 2);
        }
    }

    abstract static class SelfCloning extends Logged {
        void hear(String callback) {
            write(gameObject().name().replace("(Clone)", ".clone"), callback);
        }

        @Override
        protected void awake() {
            hear("awake");
        }

        @Override
        protected void onEnable() {
            hear("onEnable");
        }

        @Override
        protected void start() {
            hear("start");
            if (!gameObject().name().endsWith("(Clone)")) {
                loop().instantiate(gameObject());
            }
        }
    }

    static final class Fixed extends SelfCloning {
        @Override
        protected void fixedUpdate() {
            hear("fixedUpdate");
        }
    }

    static final class Update extends SelfCloning {
        @Override
        protected void update() {
            hear("update");
        }
    }

    static final class Late extends SelfCloning {
        @Override
        protected void lateUpdate() {
            hear("lateUpdate");
        }
    }

    private static void make(GameLoop loop, String name, Behaviour behaviour, int lives) {
        loop.instantiate(Prefab.of(name, object -> {
            object.addComponent(behaviour);
            object.addComponent(new Lives()).left = lives;
        }));
    }

    @ParameterizedTest
    @EnumSource
    void spawnTraceReplaysLineForLine(UpdateOrder order) throws IOException {
        List<String> recorded = Files.readAllLines(SharedData.resolve("unity-recorded/spawn-trace.tsv"));
        loop = strict().updateOrder(order).build();
        loop.scenes().load(SceneSource.of("Experiment", scene -> {
            make(loop, "first", new First(), 3);
            make(loop, "last", new Last(), 3);
            make(loop, "spawner", new Spawner(), 1);
            make(loop, "update.scene", new Update(), 2);
            make(loop, "late.scene", new Late(), 2);
            make(loop, "fixed.scene", new Fixed(), 2);
        }));
        loop.stepUntil(() -> loop.rootObjects().isEmpty(), 10);
        assertThat(loop.extension(StringBuilder.class, unused -> new StringBuilder())
                        .toString()
                        .lines())
                .hasSize(195)
                .containsExactlyElementsOf(recorded.subList(1, recorded.size()));
    }
}
