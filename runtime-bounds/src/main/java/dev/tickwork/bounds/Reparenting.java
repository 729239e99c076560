package dev.tickwork.bounds;

import org.jspecify.annotations.Nullable;

/** Gives a node another parent, checking everything before it writes anything. */
final class Reparenting {
    private Reparenting() {}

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
        WorldCache.invalidate(node, WorldCache.REPARENTED);
    }

    private static void keepWorldPose(PoseNode<?> node, PoseNode<?> parent) {
        AffineMatrix world = node.localToWorldMatrix();
        Quaternion relative = parent.rotation().inverse().times(node.rotation());
        Quaternion rotation = WorldCache.mirrored(relative, parent.mirror);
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
