package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Penetration;
import dev.tickwork.bounds.Space;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ExecutionOrder;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.Physics;
import java.util.ArrayList;
import java.util.List;

/** Moves a craft by its velocity, after all steering, and keeps it out of walls and off its own kind. */
@ExecutionOrder(100)
final class Mover extends Behaviour {
    /** The share of an overlap with a neighbour that one step undoes, which makes a crowd soft. */
    private static final float JOSTLE = 0.3f;

    private static final float TURN_DEGREES_PER_SECOND = 900;

    private final Collider collider;
    private final List<Collider> touching = new ArrayList<>();
    private final Penetration penetration = new Penetration();
    private Vector3 velocity = Vector3.ZERO;

    Mover(Collider collider) {
        this.collider = collider;
    }

    @Override
    protected void fixedUpdate() {
        transform().translate(velocity.times(time().deltaTime()), Space.WORLD);
        pushOutOf(gameObject().layer(), JOSTLE);
        pushOutOf(Layer.WALLS, 1);
    }

    Vector3 velocity() {
        return velocity;
    }

    void setVelocity(Vector3 velocity) {
        this.velocity = velocity;
    }

    /** One step's change of velocity towards the one that is wanted. */
    void steer(Vector3 wanted, float acceleration) {
        velocity = velocity.moveTowards(wanted, acceleration * time().deltaTime());
    }

    /** One step's turn towards a direction; none if that is zero. */
    void face(Vector3 direction) {
        if (direction.sqrMagnitude() > 0) {
            float degrees = TURN_DEGREES_PER_SECOND * time().deltaTime();
            transform().setRotation(transform().rotation().rotateTowards(Heading.of(direction), degrees));
        }
    }

    private void pushOutOf(int layer, float share) {
        Physics physics = Physics.of(loop());
        physics.overlapCollider(collider, Layer.mask(layer), touching);
        for (Collider other : touching) {
            if (physics.computePenetration(collider, other, penetration)) {
                transform().translate(penetration.offset().withZ(0).times(share), Space.WORLD);
            }
        }
    }
}
