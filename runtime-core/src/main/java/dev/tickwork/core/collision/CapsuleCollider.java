package dev.tickwork.core.collision;

import static java.util.Objects.requireNonNull;

import dev.tickwork.bounds.Axis;
import dev.tickwork.bounds.Shape;
import dev.tickwork.core.SerializeField;

/**
 * A cylinder with round caps, along one of its object's axes. That axis scales the height, and the larger of the other
 * two the radius. A height below the diameter gives a sphere.
 */
public final class CapsuleCollider extends Collider {
    @SerializeField
    private float radius;

    @SerializeField
    private float height;

    @SerializeField
    private Axis direction = Axis.Y;

    /** An upright capsule of radius 0.5 and height 2. */
    public CapsuleCollider() {
        this(0.5f, 2);
    }

    /** An upright capsule. The height includes the caps. */
    public CapsuleCollider(float radius, float height) {
        setRadius(radius);
        setHeight(height);
    }

    /** The radius before scaling. */
    public float radius() {
        return radius;
    }

    public void setRadius(float radius) {
        beforeReshaping();
        this.radius = checkLength("radius", radius);
    }

    /** The length from tip to tip before scaling. */
    public float height() {
        return height;
    }

    public void setHeight(float height) {
        beforeReshaping();
        this.height = checkLength("height", height);
    }

    /** The axis of its object that it lies along; Y at first. */
    public Axis direction() {
        return direction;
    }

    public void setDirection(Axis direction) {
        beforeReshaping();
        this.direction = requireNonNull(direction, "direction");
    }

    @Override
    public Shape toShape(Shape target) {
        return target.setCapsuleOn(transform(), center(), radius, height, direction);
    }
}
