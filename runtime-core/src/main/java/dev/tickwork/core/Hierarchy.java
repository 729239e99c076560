package dev.tickwork.core;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks subtrees along their links, with no recursion and no allocation. A visitor must not change the links. */
final class Hierarchy {
    private Hierarchy() {}

    /** The root is always visited; below it, an object that is switched off is skipped with its subtree unless asked for. */
    static void parentsFirst(GameObject root, boolean includeInactive, Consumer<GameObject> visitor) {
        for (GameObject object = root; object != null; object = next(object, root, includeInactive)) {
            visitor.accept(object);
        }
    }

    /** The same objects as {@link #parentsFirst}, each after its children. */
    static void childrenFirst(GameObject root, boolean includeInactive, Consumer<GameObject> visitor) {
        GameObject object = firstLeaf(root, includeInactive);
        while (object != root) {
            visitor.accept(object);
            GameObject sibling = firstFrom(object.transform.nextSibling(), includeInactive);
            object = sibling != null ? firstLeaf(sibling, includeInactive) : requireNonNull(object.parent());
        }
        visitor.accept(root);
    }

    /** What {@link #parentsFirst} visits after {@code object}, or null at the end. */
    static @Nullable GameObject next(GameObject object, GameObject root, boolean includeInactive) {
        GameObject next = firstFrom(object.transform.firstChild(), includeInactive);
        for (GameObject done = object; next == null && done != root; done = requireNonNull(done.parent())) {
            next = firstFrom(done.transform.nextSibling(), includeInactive);
        }
        return next;
    }

    private static GameObject firstLeaf(GameObject root, boolean includeInactive) {
        GameObject leaf = root;
        for (GameObject child = root; child != null; child = firstFrom(leaf.transform.firstChild(), includeInactive)) {
            leaf = child;
        }
        return leaf;
    }

    private static @Nullable GameObject firstFrom(@Nullable Transform first, boolean includeInactive) {
        for (Transform sibling = first; sibling != null; sibling = sibling.nextSibling()) {
            if (includeInactive || sibling.gameObject().activeSelf) {
                return sibling.gameObject();
            }
        }
        return null;
    }
}
