package dev.tickwork.inspector.loop;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Transform;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.CapsuleCollider;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A shape in the world in the form that the map draws: a centre, half axes to sweep it along, and a radius. */
record Footprint(Vector3 center, float radius, List<Vector3> halfAxes) {
    static Footprint ofBounds(Transform transform) {
        Bounds local = transform.localBounds();
        return box(transform.transformPoint(local.center()), local.extents(), transform::transformVector);
    }

    static Footprint of(Collider collider) {
        Transform transform = collider.transform();
        Vector3 center = transform.transformPoint(collider.center());
        Vector3 scale = transform.lossyScale().abs();
        if (collider instanceof BoxCollider box) {
            return box(center, box.size().scale(scale).times(0.5f), transform::transformDirection);
        }
        if (collider instanceof CapsuleCollider capsule) {
            Vector3 along = switch (capsule.direction()) {
                case X -> Vector3.RIGHT;
                case Y -> Vector3.UP;
                case Z -> Vector3.FORWARD;
            };
            float radius = capsule.radius() * largest(scale.minus(scale.scale(along)));
            float reach = Math.max(0, capsule.height() * scale.dot(along) / 2 - radius);
            return new Footprint(center, radius, List.of(transform.transformDirection(along.times(reach))));
        }
        return new Footprint(center, ((SphereCollider) collider).radius() * largest(scale), List.of());
    }

    /** The X and Z of each half axis in turn, less those that point straight up. */
    List<Float> groundAxes() {
        List<Float> coordinates = new ArrayList<>();
        for (Vector3 axis : halfAxes) {
            if (axis.x() != 0 || axis.z() != 0) {
                coordinates.add(axis.x());
                coordinates.add(axis.z());
            }
        }
        return coordinates;
    }

    private static Footprint box(Vector3 center, Vector3 extents, UnaryOperator<Vector3> toWorld) {
        return new Footprint(
                center,
                0,
                List.of(
                        toWorld.apply(extents.scale(Vector3.RIGHT)),
                        toWorld.apply(extents.scale(Vector3.UP)),
                        toWorld.apply(extents.scale(Vector3.FORWARD))));
    }

    private static float largest(Vector3 vector) {
        return Math.max(vector.x(), Math.max(vector.y(), vector.z()));
    }
}
