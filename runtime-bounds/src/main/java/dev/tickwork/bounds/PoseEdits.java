package dev.tickwork.bounds;

import org.jspecify.annotations.Nullable;

/**
 * Turns changes given in world terms into a node's local pose. Each checks everything before it writes anything, and
 * takes floats, so that the caller's vectors need not be allocated when the JIT leaves the call in place.
 */
final class PoseEdits {
    private PoseEdits() {}

    static void setPosition(PoseNode<?> node, PoseNode<?> parent, float x, float y, float z) {
        Require.finite(node, "position", x, y, z);
        node.setLocalPosition(parent.inverseTransformPoint(new Vector3(x, y, z)));
    }

    static void translate(PoseNode<?> node, float x, float y, float z, Space space) {
        Require.finite(node, "translation", x, y, z);
        if (space == Space.WORLD) {
            shift(node, x, y, z);
        } else {
            Vector3 offset = node.transformDirection(new Vector3(x, y, z));
            shift(node, offset.x(), offset.y(), offset.z());
        }
    }

    static void setLocalRotation(PoseNode<?> node, float x, float y, float z, float w) {
        node.requireLive();
        Require.rotation(node, "localRotation", x, y, z, w);
        double factor = Quaternion.unitFactor(x, y, z, w);
        node.localRotationX = (float) (x * factor);
        node.localRotationY = (float) (y * factor);
        node.localRotationZ = (float) (z * factor);
        node.localRotationW = (float) (w * factor);
        WorldCache.invalidate(node, WorldCache.RESHAPED);
    }

    static void setRotation(PoseNode<?> node, float x, float y, float z, float w) {
        node.requireLive();
        Require.rotation(node, "rotation", x, y, z, w);
        PoseNode<?> parent = node.above;
        if (parent == null) {
            setLocalRotation(node, x, y, z, w);
        } else {
            node.setLocalRotation(relativeTo(parent, new Quaternion(x, y, z, w).normalized()));
        }
    }

    static void turn(PoseNode<?> node, Quaternion turn, Space space) {
        if (space == Space.WORLD) {
            node.setRotation(turn.times(node.rotation()));
        } else {
            node.setLocalRotation(node.localRotation().times(turn));
        }
    }

    static void lookAt(PoseNode<?> node, float x, float y, float z, float upX, float upY, float upZ) {
        Require.finite(node, "target", x, y, z);
        Require.finite(node, "up", upX, upY, upZ);
        Vector3 forward = new Vector3(x, y, z).minus(node.position());
        if (forward.magnitude() > Mathf.TINY) {
            node.setRotation(Quaternion.lookRotation(forward, new Vector3(upX, upY, upZ)));
        }
    }

    static void requireTurn(PoseNode<?> node, Vector3 axis, float degrees) {
        Require.finite(node, "axis", axis);
        if (!Float.isFinite(degrees)) {
            throw new IllegalArgumentException("degrees of " + node + " must be finite, but was " + degrees);
        }
    }

    static void setParent(PoseNode<?> node, @Nullable PoseNode<?> parent, boolean keepWorldPose) {
        node.requireLive();
        if (parent == node.above) {
            return;
        }
        if (parent != null) {
            parent.requireLive();
            if (Hierarchy.isWithin(parent, node)) {
                throw new IllegalArgumentException("parent of " + node + " cannot be " + parent
                        + ": that is the node itself or below it, so the hierarchy would have a cycle");
            }
        }
        if (keepWorldPose && parent == null) {
            setLocalPose(node, node.position(), node.rotation(), node.lossyScale());
        } else if (keepWorldPose && parent != null) {
            keepWorldPose(node, parent);
        }
        Hierarchy.detach(node);
        if (parent != null) {
            Hierarchy.attach(node, parent, null);
        }
        WorldCache.invalidate(node, WorldCache.RESHAPED);
    }

    // Adding to the local position, not the world one, keeps small steps exact under a distant parent.
    private static void shift(PoseNode<?> node, float x, float y, float z) {
        PoseNode<?> parent = node.above;
        if (parent == null) {
            node.setLocalPosition(node.localX + x, node.localY + y, node.localZ + z);
        } else {
            node.setLocalPosition(node.localPosition().plus(parent.inverseTransformVector(new Vector3(x, y, z))));
        }
    }

    private static Quaternion relativeTo(PoseNode<?> parent, Quaternion world) {
        Quaternion relative = parent.rotation().inverse().times(world);
        return WorldCache.mirrored(relative, parent.mirror);
    }

    private static void keepWorldPose(PoseNode<?> node, PoseNode<?> parent) {
        AffineMatrix world = node.localToWorldMatrix();
        Quaternion rotation = relativeTo(parent, node.rotation());
        Vector3 scale = LossyScale.of(
                rotation,
                parent.inverseTransformVector(world.axisX()),
                parent.inverseTransformVector(world.axisY()),
                parent.inverseTransformVector(world.axisZ()));
        setLocalPose(node, parent.inverseTransformPoint(world.position()), rotation, scale);
    }

    private static void setLocalPose(PoseNode<?> node, Vector3 position, Quaternion rotation, Vector3 scale) {
        Require.finite(node, "localPosition under the new parent", position);
        Require.finite(node, "localScale under the new parent", scale);
        node.setLocalRotation(rotation);
        node.setLocalPosition(position);
        node.setLocalScale(scale);
    }
}
