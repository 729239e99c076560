package dev.tickwork.core.collision;

import static java.util.Objects.requireNonNull;

import dev.tickwork.bounds.Shape;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.SerializeField;

/** A box with its object's world rotation and absolute {@code lossyScale}. Under skew it stays a true box. */
public final class BoxCollider extends Collider {
    @SerializeField
    private Vector3 size = Vector3.ONE;

    /** A cube of side 1. */
    public BoxCollider() {}

    public BoxCollider(Vector3 size) {
        setSize(size);
    }

    /** The full lengths of its sides before scaling. */
    public Vector3 size() {
        return size;
    }

    public void setSize(Vector3 size) {
        if (!(requireNonNull(size, "size").isFinite() && size.x() >= 0 && size.y() >= 0 && size.z() >= 0)) {
            throw refusal("size", "finite and zero or more on each axis", size);
        }
        beforeReshaping();
        this.size = size;
    }

    @Override
    public Shape toShape(Shape target) {
        return target.setBoxOn(transform(), center(), size);
    }
}
