package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.Physics;
import dev.tickwork.core.collision.RaycastHit;

/** Plays behind the title screen: it circles away from danger, goes for pickups and shoots at the nearest enemy. */
public final class Autopilot implements Pilot {
    private static final float SIGHT = 16;
    private static final float WARY_DISTANCE = 6;
    private static final float PANIC_DISTANCE = 0.9f;
    private static final int DANGER = Layer.mask(Layer.ENEMIES) | Layer.mask(Layer.ENEMY_SHOTS);

    @Override
    public Intent steer(Player player) {
        Physics physics = Physics.of(player.loop());
        Vector3 here = player.transform().position();

        RaycastHit pickup = physics.closestPoint(here, SIGHT, Layer.mask(Layer.PICKUPS));
        Vector3 goal = pickup == null ? Vector3.ZERO : pickup.point();
        Vector3 move = goal.minus(here).normalized().times(0.6f);
        for (Collider near : physics.overlapSphere(here, WARY_DISTANCE, DANGER | Layer.mask(Layer.WALLS))) {
            Vector3 away = here.minus(near.closestPoint(here));
            float urge = (near.isStatic() ? 1 : 5) / (0.1f + away.sqrMagnitude());
            move = move.plus(Heading.turn(away.normalized(), 35).times(urge));
        }

        RaycastHit enemy = physics.closestPoint(here, SIGHT, Layer.mask(Layer.ENEMIES));
        Vector3 aim = enemy == null ? move : enemy.point().minus(here);
        boolean cornered = physics.closestPoint(here, PANIC_DISTANCE, DANGER) != null;
        return new Intent(move, aim, enemy != null, cornered);
    }
}
