package dev.tickwork.core;

import static java.util.Objects.requireNonNull;

import dev.tickwork.bounds.PoseNode;
import org.jspecify.annotations.Nullable;

/** A game object's place in the hierarchy and in space. Every object has exactly one, for its whole life. */
public final class Transform extends PoseNode<Transform> {
    private final GameObject gameObject;

    Transform(GameObject gameObject) {
        this.gameObject = gameObject;
    }

    /** The object that this belongs to. */
    public GameObject gameObject() {
        return gameObject;
    }

    /**
     * Moves this under {@code parent} as its last child, or with null makes it a root of its scene. If that changes
     * whether it is active in the hierarchy, the callbacks run before this returns.
     *
     * @throws IllegalArgumentException if the parent is in this subtree, of another loop, or destroyed
     */
    @Override
    public void setParent(@Nullable Transform parent, boolean keepWorldPose) {
        GameLoop loop = gameObject.loop();
        loop.gate.enter("setParent", gameObject);
        try {
            gameObject.requireAlive();
            if (parent == parent()) {
                return;
            }
            if (parent != null) {
                checkAdoption(parent.gameObject);
            }
            Scene scene = parent == null ? gameObject.scene() : null;
            super.setParent(parent, keepWorldPose);
            gameObject.leaveScene();
            if (scene != null) {
                scene.addRoot(gameObject);
            }
            loop.lifecycle.refresh(gameObject);
        } finally {
            loop.gate.exit();
        }
    }

    @Override
    public void setSiblingIndex(int index) {
        gameObject.loop().gate.checkThread("setSiblingIndex", gameObject);
        super.setSiblingIndex(index);
    }

    /** The descendant at a path such as {@code "Arm/Hand"}, active or not, or null. A plain name finds a direct child. */
    public @Nullable Transform find(String path) {
        return Finder.below(this, requireNonNull(path, "path"));
    }

    @Override
    public String toString() {
        return "Transform of " + gameObject;
    }

    void attachTo(Transform parent) {
        super.setParent(parent, false);
    }

    void copyPoseOf(Transform original) {
        copyLocalFrom(original);
    }

    void release() {
        retire();
    }

    private void checkAdoption(GameObject parent) {
        parent.requireFitToAdopt("parent", gameObject.loop());
        if (parent.dormant && !gameObject.dormant) {
            throw new IllegalArgumentException("parent " + parent + " is still being built, so it cannot adopt "
                    + gameObject + ", which is already in the world. Do that in awake.");
        }
    }
}
