package dev.tickwork.core;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks subtrees along their links, with no recursion and no allocation. A visitor must not change the links. */
final class Hierarchy {
    static final Predicate<GameObject> ALL = object -> true;
    private static final Predicate<GameObject> ACTIVE = GameObject::activeSelf;

    private Hierarchy() {}

    /** The root is always visited; below it, an object that is switched off is skipped with its subtree unless asked for. */
    static void parentsFirst(GameObject root, boolean includeInactive, Consumer<GameObject> visitor) {
        parentsFirst(root, includeInactive ? ALL : ACTIVE, visitor);
    }

    /** The root is always visited; below it, an object that fails the test is skipped with its subtree. */
    static void parentsFirst(GameObject root, Predicate<GameObject> entered, Consumer<GameObject> visitor) {
        for (GameObject object = root; object != null; object = next(object, root, entered)) {
            visitor.accept(object);
        }
    }

    /** The same objects as {@link #parentsFirst}, each after its children. */
    static void childrenFirst(GameObject root, boolean includeInactive, Consumer<GameObject> visitor) {
        childrenFirst(root, includeInactive ? ALL : ACTIVE, visitor);
    }

    static void childrenFirst(GameObject root, Predicate<GameObject> entered, Consumer<GameObject> visitor) {
        GameObject object = firstLeaf(root, entered);
        while (object != root) {
            visitor.accept(object);
            GameObject sibling = firstFrom(object.transform.nextSibling(), entered);
            object = sibling != null ? firstLeaf(sibling, entered) : requireNonNull(object.parent());
        }
        visitor.accept(root);
    }

    /** What {@link #parentsFirst} visits after {@code object}, or null at the end. */
    static @Nullable GameObject next(GameObject object, GameObject root, boolean includeInactive) {
        return next(object, root, includeInactive ? ALL : ACTIVE);
    }

    private static @Nullable GameObject next(GameObject object, GameObject root, Predicate<GameObject> entered) {
        GameObject next = firstFrom(object.transform.firstChild(), entered);
        for (GameObject done = object; next == null && done != root; done = requireNonNull(done.parent())) {
            next = firstFrom(done.transform.nextSibling(), entered);
        }
        return next;
    }

    private static GameObject firstLeaf(GameObject root, Predicate<GameObject> entered) {
        GameObject leaf = root;
        for (GameObject child = root; child != null; child = firstFrom(leaf.transform.firstChild(), entered)) {
            leaf = child;
        }
        return leaf;
    }

    private static @Nullable GameObject firstFrom(@Nullable Transform first, Predicate<GameObject> entered) {
        for (Transform sibling = first; sibling != null; sibling = sibling.nextSibling()) {
            if (entered.test(sibling.gameObject())) {
                return sibling.gameObject();
            }
        }
        return null;
    }
}
