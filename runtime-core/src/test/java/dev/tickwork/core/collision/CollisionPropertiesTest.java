package dev.tickwork.core.collision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.bounds.Probe;
import dev.tickwork.bounds.Ray;
import dev.tickwork.bounds.Shape;
import dev.tickwork.bounds.Vector3;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class CollisionPropertiesTest {
    private static final int STEPS = 30;

    @Property(seed = "1", tries = 40)
    void reportedOverlapsAreThoseOfBruteForceAfterEveryStep(@ForAll long seed) {
        play(seed, false, world -> assertThat(world.open).isEqualTo(world.bruteForce()));
    }

    @Property(seed = "2", tries = 120)
    void everyEnterGetsOneExitWhateverTheCallbacksDo(@ForAll long seed) {
        Mayhem world = play(seed, true, each -> {});
        world.callbacksMeddle = false;
        world.loop.step(0.02);
        assertThat(world.open).isEqualTo(world.bruteForce());
        world.loop.close();
        assertThat(world.open).isEmpty();
        assertThat(world.log).anyMatch(line -> line.contains("exit"));
    }

    @Property(seed = "3", tries = 15)
    void queriesDoNotChangeTheOrderOfCallbacks(@ForAll long seed) {
        Mayhem queried = play(seed, true, world -> world.physics.closestPoint(Vector3.ZERO, 9, Physics.ALL_LAYERS));
        assertThat(queried.log).isEqualTo(play(seed, true, world -> {}).log);
    }

    @Property(seed = "4", tries = 15)
    void queriesFindWhatBruteForceFinds(@ForAll long seed) {
        play(seed, true, world -> checkQueries(world, Vector3.ZERO));
    }

    @Property(seed = "5", tries = 30)
    void slowDriftMissesNoEnterExitOrHitAtTheOriginOrTenKilometresOut(@ForAll long seed, @ForAll boolean far) {
        Vector3 middle = far ? new Vector3(6_000, 0, -8_000) : Vector3.ZERO;
        Mayhem world = new Mayhem(seed, middle);
        for (int step = 0; step < 3 * STEPS; step++) {
            world.refill();
            world.change(world.any());
            world.drift();
            if (step % 3 == 0) {
                checkQueries(world, middle);
                world.drift();
            }
            world.loop.step(0.02);
            assertThat(world.open).isEqualTo(world.bruteForce());
        }
    }

    private static void checkQueries(Mayhem world, Vector3 middle) {
        Ray ray = new Ray(middle.plus(new Vector3(-9, 0, 0)), new Vector3(9, 1, 1));
        Probe cast = new Probe().setSphereCast(ray, 1, 11);
        Shape ball = new Shape().setSphere(middle, 2);
        List<Collider> masked = world.enabled().stream()
                .filter(collider -> collider.gameObject().layer() != 1)
                .toList();
        List<RaycastHit> hits = world.physics.sphereCastAll(ray, 1, 11, ~2);
        assertThat(hits)
                .extracting(RaycastHit::collider)
                .containsExactlyInAnyOrderElementsOf(masked.stream()
                        .filter(collider -> cast.hits(collider.toShape(new Shape())))
                        .toList());
        for (RaycastHit hit : hits) {
            cast.hits(hit.collider().toShape(new Shape()));
            assertThat(hit.distance()).isEqualTo(cast.distance());
        }
        RaycastHit nearest = world.physics.sphereCast(ray, 1, 11, ~2);
        assertThat(nearest == null ? null : nearest.collider())
                .isSameAs(hits.isEmpty() ? null : hits.get(0).collider());
        assertThat(world.physics.overlapSphere(middle, 2, ~2))
                .containsExactlyInAnyOrderElementsOf(masked.stream()
                        .filter(collider -> ball.overlaps(collider.toShape(new Shape())))
                        .toList());
    }

    private static Mayhem play(long seed, boolean callbacksMeddle, Consumer<Mayhem> afterStep) {
        Mayhem world = new Mayhem(seed);
        world.callbacksMeddle = callbacksMeddle;
        for (int step = 0; step < STEPS; step++) {
            world.refill();
            for (int change = 0; change < 6; change++) {
                world.change(world.any());
            }
            world.loop.step(0.02);
            afterStep.accept(world);
        }
        return world;
    }
}
