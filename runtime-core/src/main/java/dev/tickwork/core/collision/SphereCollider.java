package dev.tickwork.core.collision;

import dev.tickwork.bounds.Shape;
import dev.tickwork.core.SerializeField;

/** A sphere. The largest absolute axis of its object's world scale scales it. */
public final class SphereCollider extends Collider {
    @SerializeField
    private float radius;

    /** A sphere of radius 0.5. */
    public SphereCollider() {
        this(0.5f);
    }

    public SphereCollider(float radius) {
        setRadius(radius);
    }

    /** The radius before scaling. */
    public float radius() {
        return radius;
    }

    public void setRadius(float radius) {
        beforeReshaping();
        this.radius = checkLength("radius", radius);
    }

    @Override
    public Shape toShape(Shape target) {
        return target.setSphereOn(transform(), center(), radius);
    }
}
