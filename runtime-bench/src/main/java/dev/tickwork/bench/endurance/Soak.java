package dev.tickwork.bench.endurance;

import static dev.tickwork.coroutines.Routines.race;
import static dev.tickwork.coroutines.Routines.sequence;
import static dev.tickwork.coroutines.Routines.timeout;
import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.waitForFixedUpdate;
import static dev.tickwork.coroutines.Yield.waitForFrames;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Phase;
import dev.tickwork.core.SceneSource;
import dev.tickwork.core.Subscription;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.core.collision.TriggerListener;
import dev.tickwork.coroutines.Routine;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/** Ten million frames of spawning, destroying, coroutines, triggers and scene loads. It fails if the heap grows. */
public final class Soak {
    private static final int ROUNDS = 10;
    private static final int FRAMES_PER_ROUND = 1_000_000;
    private static final int FRAMES_PER_SCENE = 5_000;

    /** A leak of a byte every frame would be nine times this. */
    private static final long TOLERATED_GROWTH = 1 << 20;

    private Soak() {}

    private static final class Spark extends Behaviour implements TriggerListener {
        @Override
        protected void start() {
            Subscription hook = loop().on(Phase.RENDER, () -> {});
            whileEnabled(hook);
            invokeRepeating(() -> transform().translate(0.3f, 0, 0), 0, 0.1);
            startCoroutine(live());
            gameObject().destroy(loop().random().range(0.1f, 0.6f));
        }

        @Override
        public void onTriggerEnter(Collider other) {
            startCoroutine(timeout(0.05, new CompletableFuture<>()));
        }

        Routine live() {
            yieldReturn(race(waitForSeconds(1000), waitForFixedUpdate()));
            yieldReturn(startCoroutine(sequence(waitForFrames(3))));
            yieldReturn(waitForSeconds(loop().random().range(1f, 60f)));
            return done();
        }
    }

    private static final class Fountain extends Behaviour {
        @Override
        protected void update() {
            GameObject spark = gameObject().createChild("Spark");
            spark.setTag("Spark" + time().frameCount());
            spark.transform().setPosition(loop().random().insideUnitSphere().times(5));
            spark.addComponent(new SphereCollider(0.5f)).setTrigger(true);
            spark.addComponent(new Spark());
            if (time().frameCount() % FRAMES_PER_SCENE == 0) {
                loop().scenes().load(level());
            }
        }
    }

    public static void main(String[] args) {
        try (GameLoop loop = GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build()) {
            loop.scenes().load(level());
            long first = 0;
            for (int round = 1; round <= ROUNDS; round++) {
                for (int frame = 0; frame < FRAMES_PER_ROUND; frame++) {
                    loop.step(0.02);
                }
                long live = Heap.liveBytes();
                first = round == 1 ? live : first;
                System.out.printf(
                        Locale.ROOT,
                        "%,d frames: %,d bytes alive%n",
                        loop.time().frameCount(),
                        live);
                if (live - first > TOLERATED_GROWTH) {
                    throw new IllegalStateException("The heap has grown by " + (live - first) + " bytes");
                }
            }
        }
    }

    private static SceneSource level() {
        return SceneSource.of("Level", scene -> scene.createObject("Fountain").addComponent(new Fountain()));
    }
}
