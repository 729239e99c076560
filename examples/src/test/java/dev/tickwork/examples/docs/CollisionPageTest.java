package dev.tickwork.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Penetration;
import dev.tickwork.bounds.Ray;
import dev.tickwork.bounds.Space;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Phase;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.CapsuleCollider;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.Physics;
import dev.tickwork.core.collision.RaycastHit;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.core.collision.TriggerListener;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The code of the page on collision. */
class CollisionPageTest {
    private final GameLoop loop =
            GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build();

    static final class Coin extends Behaviour implements TriggerListener {
        @Override
        public void onTriggerEnter(Collider other) {
            if (other.gameObject().tag().equals("Player")) {
                gameObject().destroy();
            }
        }
    }

    static final class Walker extends Behaviour {
        private final List<Collider> touching = new ArrayList<>();
        private final Penetration penetration = new Penetration();

        @Override
        protected void fixedUpdate() {
            transform().translate(0, 0, 4 * time().deltaTime());

            Physics solids = Physics.of(loop()).ignoringTriggers();
            Collider body = gameObject().requireComponent(Collider.class);
            solids.overlapCollider(body, Physics.ALL_LAYERS, touching);
            for (Collider wall : touching) {
                boolean ownPart = wall.transform().isChildOf(transform());
                if (!ownPart && solids.computePenetration(body, wall, penetration)) {
                    transform().translate(penetration.offset(), Space.WORLD);
                }
            }
        }
    }

    @Test
    void pickup() {
        GameObject coin = loop.createObject("Coin");
        coin.addComponent(new SphereCollider(0.5f)).setTrigger(true);
        coin.addComponent(new Coin());

        GameObject player = loop.createObject("Player");
        player.setTag("Player");
        player.addComponent(new CapsuleCollider(0.4f, 1.8f));

        loop.step(0.02);
        assertThat(coin.isDestroyed()).isTrue();
    }

    @Test
    void raycast() {
        GameObject wall = wall();
        loop.layers().setName(8, "Walls");
        wall.setLayer(8);

        Ray sight = new Ray(Vector3.ZERO, Vector3.FORWARD);
        RaycastHit hit = Physics.of(loop).raycast(sight, 100, loop.layers().mask("Walls"));
        if (hit != null) {
            hit.gameObject().destroy();
        }

        loop.step(0.02);
        assertThat(wall.isDestroyed()).isTrue();
    }

    @Test
    void walkerStopsAtTheWall() {
        wall();
        GameObject walker = loop.createObject("Walker");
        walker.addComponent(new CapsuleCollider(0.5f, 2));
        walker.createChild("Head").addComponent(new SphereCollider(0.2f));
        walker.addComponent(new Walker());
        for (int step = 0; step < 100; step++) {
            loop.step(0.02);
        }
        assertThat(walker.transform().position().distance(new Vector3(0, 0, 4))).isLessThan(1e-5f);
    }

    @Test
    void physicsEngineStepsBeforeTheTriggers() {
        GameObject coin = loop.createObject("Coin");
        coin.addComponent(new SphereCollider(0.5f)).setTrigger(true);
        coin.addComponent(new Coin());
        GameObject ball = loop.createObject("Ball");
        ball.setTag("Player");
        ball.transform().setPosition(0, 2, 0);
        ball.addComponent(new SphereCollider(0.5f));
        Engine engine = new Engine();

        loop.on(Phase.PHYSICS, () -> {
            engine.step(loop.time().deltaTime());
            ball.transform().setPosition(engine.ballPosition());
        });

        loop.step(0.02);
        assertThat(coin.isDestroyed()).isTrue();
    }

    private GameObject wall() {
        GameObject wall = loop.createObject("Wall");
        wall.transform().setPosition(0, 0, 5);
        wall.addComponent(new BoxCollider(new Vector3(10, 4, 1))).setStatic(true);
        return wall;
    }

    /** Stands for a physics engine in which one ball falls. */
    private static final class Engine {
        private float height = 2;

        void step(float seconds) {
            height -= 100 * seconds;
        }

        Vector3 ballPosition() {
            return new Vector3(0, height, 0);
        }
    }
}
