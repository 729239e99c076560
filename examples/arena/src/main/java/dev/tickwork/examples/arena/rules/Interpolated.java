package dev.tickwork.examples.arena.rules;

import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ExecutionOrder;

/**
 * The pose to draw an object at. Things move 50 times a second, whatever the display's rate, so a frame shows a blend of
 * the last two steps. The early execution order notes the pose before anything has moved.
 */
@ExecutionOrder(-100)
public final class Interpolated extends Behaviour {
    private Vector3 previousPosition = Vector3.ZERO;
    private Quaternion previousRotation = Quaternion.IDENTITY;

    Interpolated() {}

    @Override
    protected void onEnable() {
        remember();
    }

    @Override
    protected void fixedUpdate() {
        remember();
    }

    /** No more steps will be noted, and a blend of the last two would rock back and forth for ever. */
    @Override
    protected void onDisable() {
        remember();
    }

    public Vector3 position() {
        return previousPosition.lerp(transform().position(), time().fixedInterpolation());
    }

    public Quaternion rotation() {
        return previousRotation.lerp(transform().rotation(), time().fixedInterpolation());
    }

    private void remember() {
        previousPosition = transform().position();
        previousRotation = transform().rotation();
    }
}
