package dev.tickwork.bounds;

import static dev.tickwork.bounds.Near.joml;

import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * A random shape beside an independent description of it: a support function and a nearest-point function in JOML's
 * doubles, which know nothing of crossings or separating axes.
 */
record Solid(Shape shape, Vector3d center, Quaterniond rotation, Vector3d half, double radius) {
    static final int KINDS = 3;

    /** A sphere, capsule or box (kind 0, 1 or 2) near a place, given in the world or under a skewing, mirroring parent. */
    static Solid random(Dice dice, int kind, Vector3 place) {
        return dice.oneIn(2) ? inWorld(dice, kind, place.plus(dice.vector(1.5f))) : onNode(dice, kind, place);
    }

    /** The origin, or 10 km out. */
    static Vector3 place(Dice dice) {
        return dice.oneIn(2) ? Vector3.ZERO : dice.direction().times(10_000);
    }

    Vector3d nearestOnCore(Vector3d point) {
        Vector3d local = rotation.transformInverse(new Vector3d(point).sub(center));
        return rotation.transform(local.min(half).max(half.negate(new Vector3d())))
                .add(center);
    }

    /** Negative inside the rounding, and zero throughout a box. */
    double distanceTo(Vector3d point) {
        return nearestOnCore(point).distance(point) - radius;
    }

    /** How far it reaches along a unit direction. */
    double support(Vector3d direction) {
        return center.dot(direction)
                + rotation.transformInverse(new Vector3d(direction)).absolute().dot(half)
                + radius;
    }

    /** How far it must move along a unit direction for a plane across that to lie between the two. */
    double escape(Solid obstacle, Vector3d direction) {
        return obstacle.support(direction) + support(direction.negate(new Vector3d()));
    }

    /**
     * Bounds on the gap to another, by projecting onto each core in turn. The two points prove the upper one, and the
     * plane between them the lower one.
     */
    Vector2d gapTo(Solid other) {
        Vector2d gap = new Vector2d(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Vector3d own = center;
        for (int round = 0; round < 20_000 && gap.y - gap.x > 1e-7; round++) {
            Vector3d theirs = other.nearestOnCore(own);
            own = nearestOnCore(theirs);
            double distance = own.distance(theirs);
            gap.y = distance - radius - other.radius;
            if (distance < 1e-10) {
                break;
            }
            gap.x = Math.max(gap.x, -escape(other, new Vector3d(own).sub(theirs).normalize()));
        }
        return gap;
    }

    private static Solid inWorld(Dice dice, int kind, Vector3 center) {
        float radius = dice.length(1.5f);
        if (kind == 0) {
            return new Solid(
                    new Shape().setSphere(center, radius), joml(center), new Quaterniond(), new Vector3d(), radius);
        }
        if (kind == 1) {
            Vector3 end = center.plus(dice.direction().times(dice.length(4)));
            Vector3d half = joml(end).sub(joml(center)).mul(0.5);
            return new Solid(
                    new Shape().setCapsule(center, end, radius),
                    joml(center).add(half),
                    turnFromX(half),
                    new Vector3d(half.length(), 0, 0),
                    radius);
        }
        Vector3 half = new Vector3(dice.length(2), dice.length(2), dice.length(2));
        Quaternion rotation = dice.rotation();
        return new Solid(
                new Shape().setBoxByExtents(center, half, rotation), joml(center), joml(rotation), joml(half), 0);
    }

    /** Takes X onto the line of a vector. Either way along it will do, so the turn is never near a half turn. */
    private static Quaterniond turnFromX(Vector3d line) {
        double sign = line.x < 0 ? -1 : 1;
        return line.length() == 0
                ? new Quaterniond()
                : new Quaterniond(0, -sign * line.z, sign * line.y, line.length() + sign * line.x).normalize();
    }

    private static Solid onNode(Dice dice, int kind, Vector3 place) {
        Pose parent = new Pose();
        parent.setPositionAndRotation(place, dice.rotation());
        parent.setLocalScale(dice.scale());
        Pose node = new Pose();
        node.setPositionAndRotation(dice.vector(1), dice.rotation());
        node.setLocalScale(dice.scale());
        node.setParent(parent, false);
        Vector3 offset = dice.vector(0.5f);
        Vector3d center = new Matrix4d()
                .set(node.localToWorldMatrix().toArray(new float[16], 0))
                .transformPosition(joml(offset));
        Vector3d scale = joml(node.lossyScale()).absolute();
        Quaterniond rotation = joml(node.rotation());
        float radius = dice.length(1);
        if (kind == 0) {
            double scaled = radius * scale.get(scale.maxComponent());
            return new Solid(new Shape().setSphereOn(node, offset, radius), center, rotation, new Vector3d(), scaled);
        }
        if (kind == 1) {
            int axis = dice.below(3);
            float height = dice.length(5);
            Vector3d across = new Vector3d(scale).setComponent(axis, 0);
            double scaled = radius * across.get(across.maxComponent());
            Vector3d half = new Vector3d().setComponent(axis, Math.max(0, height * scale.get(axis) / 2 - scaled));
            Shape shape = new Shape()
                    .setCapsuleOn(node, offset, radius, height, axis == 0 ? Axis.X : axis == 1 ? Axis.Y : Axis.Z);
            return new Solid(shape, center, rotation, half, scaled);
        }
        Vector3 size = new Vector3(dice.length(3), dice.length(3), dice.length(3));
        return new Solid(
                new Shape().setBoxOn(node, offset, size),
                center,
                rotation,
                joml(size).mul(scale).mul(0.5),
                0);
    }
}
