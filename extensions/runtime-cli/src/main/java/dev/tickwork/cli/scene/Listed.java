package dev.tickwork.cli.scene;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Transform;
import dev.tickwork.core.collision.Collider;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** An object in a listing, with its escaped path and its depth below the roots. */
record Listed(GameObject object, String path, int depth) {
    /** Visits every object depth first, without recursion, since a run may build a hierarchy of any depth. */
    static void walk(List<GameObject> roots, Consumer<Listed> visitor) {
        Deque<Listed> left = new ArrayDeque<>();
        roots.forEach(root -> left.add(new Listed(root, Cells.step(root.name()), 0)));
        while (!left.isEmpty()) {
            Listed next = left.pop();
            visitor.accept(next);
            List<Transform> children = next.object.transform().children();
            for (int index = children.size() - 1; index >= 0; index--) {
                GameObject child = children.get(index).gameObject();
                left.push(new Listed(child, next.path + "/" + Cells.step(child.name()), next.depth + 1));
            }
        }
    }

    List<Collider> colliders() {
        return object.getComponents(Collider.class);
    }

    List<String> componentNames() {
        return object.getComponents(Component.class).stream()
                .map(component -> component.getClass().getSimpleName())
                .toList();
    }

    /** The world box around its own colliders, enabled or not. */
    Bounds colliderBounds() {
        return colliders().stream()
                .map(Collider::bounds)
                .reduce(Bounds::encapsulate)
                .orElse(Bounds.EMPTY);
    }

    /** The world box around its own mesh. */
    Bounds meshBounds() {
        return object.transform().worldBounds();
    }
}
