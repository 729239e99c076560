package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.collision.Physics;
import java.util.function.Function;

/** A practice range: the arena with no waves, and a ship that does what the test last told it. */
final class Range implements AutoCloseable {
    static final double STEP = 0.02;
    static final Pilot.Intent IDLE = fly(Vector3.ZERO);
    static final Pilot.Intent FIRE = new Pilot.Intent(Vector3.ZERO, Vector3.RIGHT, true, false);

    final GameLoop loop = GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build();
    final Match match;
    final Player player;

    private Pilot.Intent intent = IDLE;

    Range() {
        Layer.configure(Physics.of(loop));
        match = new Match(loop, ship -> intent);
        match.waves().gameObject().setActive(false);
        player = match.player();
    }

    static Pilot.Intent fly(Vector3 direction) {
        return new Pilot.Intent(direction, Vector3.ZERO, false, false);
    }

    static Vector3 at(float x, float y) {
        return new Vector3(x, y, 0);
    }

    /** Holds the controls so for some seconds, and goes on holding them afterwards. */
    void hold(Pilot.Intent held, double seconds) {
        intent = held;
        for (long left = Math.round(seconds / STEP); left > 0; left--) {
            loop.step(STEP);
        }
    }

    Enemy spawn(Function<Prefabs, Prefab> kind, Vector3 position) {
        return match.spawn(kind.apply(match.prefabs()), position).requireComponent(Enemy.class);
    }

    Vector3 ship() {
        return player.transform().position();
    }

    void placeShip(Vector3 position) {
        player.transform().setPosition(position);
    }

    long count(Look look) {
        return loop.findObjectsOfType(Sprite.class).stream()
                .filter(sprite -> sprite.look() == look)
                .count();
    }

    @Override
    public void close() {
        loop.close();
    }
}
