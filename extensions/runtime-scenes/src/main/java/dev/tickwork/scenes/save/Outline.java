package dev.tickwork.scenes.save;

import static java.util.Objects.requireNonNull;

import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Transform;
import dev.tickwork.scenes.format.Declared;
import dev.tickwork.scenes.format.ObjectSpec;
import dev.tickwork.scenes.format.Origins;
import dev.tickwork.scenes.format.Scope;
import dev.tickwork.scenes.plan.Draft;
import dev.tickwork.scenes.text.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides which live objects a file declares and which are members of prefab instances.
 *
 * <p>An instance lists its prefab's children and components first and in the prefab's order. From the first that is out
 * of that order on, they are stored as removed and added again, so any rearrangement is saved exactly.
 */
final class Outline {
    final List<Entry> roots = new ArrayList<>();

    /** The entries that the file declares, in its order. */
    final List<Entry> declared = new ArrayList<>();

    final Map<GameObject, Entry> entries = new HashMap<>();

    private final Saving saving;

    /** When a prefab is saved from an instance of itself, that instance's scope and build. */
    private final @Nullable Scope edited;

    private final @Nullable Object editedBuild;

    Outline(Saving saving, List<GameObject> objects, boolean prefab) {
        this.saving = saving;
        edited = prefab ? prefabScopeOf(objects.get(0)) : null;
        editedBuild = prefab ? originOf(objects.get(0)).build() : null;
        objects.forEach(object -> roots.add(declare(object, 1)));
    }

    /** The outermost prefab that an object is the root of, or null. */
    static @Nullable Scope prefabScopeOf(GameObject object) {
        Declared draft = originOf(object).draft();
        Scope found = null;
        for (Scope scope = draft == null ? null : draft.scope();
                scope != null && scope.hasAsRoot(requireNonNull(draft));
                scope = scope.parent()) {
            found = scope;
        }
        return found;
    }

    static boolean isLeaving(GameObject object) {
        return object.isDestroying() || object.isDestroyed();
    }

    static boolean isLeaving(Component component) {
        return component.isDestroying() || component.isDestroyed();
    }

    private Entry declare(GameObject object, int depth) {
        Entry entry = enter(object, depth);
        declared.add(entry);
        Origins.Origin origin = originOf(object);
        Declared draft = origin.draft();
        for (Scope scope = draft == null ? null : draft.scope(); scope != null; scope = scope.parent()) {
            Saving.requireWhole(scope.document(), saving.file());
        }
        Scope instance = draft == null ? null : instanceScopeOf(draft, origin);
        ObjectSpec spec = draft == null
                ? null
                : instance == null ? draft.spec() : instance.hasAsRoot(draft) ? instance.placement() : null;
        entry.known = spec != null;
        entry.id = origin.id() != null || spec == null ? origin.id() : spec.id();
        if (draft != null && instance != null && instance.hasAsRoot(draft)) {
            Baseline baseline = saving.baselineOf(instance.document());
            entry.named = spec == null || spec.isNamed() || !object.name().equals(baseline.root().name);
            match(entry, new Instance(entry, instance, origin.build(), baseline), baseline.root(), depth);
        } else {
            new ComponentMatch(saving, entry, draft).run();
            childrenOf(object).forEach(child -> entry.children.add(declare(child, depth + 1)));
        }
        return entry;
    }

    /** The outermost prefab instance around a draft, short of the prefab being edited; null if there is none. */
    private @Nullable Scope instanceScopeOf(Declared draft, Origins.Origin origin) {
        Scope found = null;
        for (Scope scope = draft.scope(); scope != null && scope.document().isPrefab(); scope = scope.parent()) {
            if (scope == edited && origin.build() == editedBuild) {
                break;
            }
            found = scope;
        }
        return found;
    }

    private void match(Entry entry, Instance instance, Declared base, int depth) {
        entry.instance = instance;
        entry.base = instance.baseline.built().objectOf(base);
        instance.live.put(entry.base, entry.object);
        new ComponentMatch(saving, entry, originOf(entry.object).draft()).run(instance, base);
        Deque<GameObject> left = new ArrayDeque<>(childrenOf(entry.object));
        for (Draft each : base.children) {
            String address =
                    requireNonNull(instance.baseline.expansion().scope().addressOf((Declared) each));
            instance.members.put(address, null);
            if (!left.isEmpty() && address.equals(addressIn(instance, left.element()))) {
                Entry member = enter(left.remove(), depth + 1);
                member.address = address;
                instance.members.put(address, member);
                match(member, instance, (Declared) each, depth + 1);
            }
        }
        left.forEach(child -> entry.children.add(declare(child, depth + 1)));
    }

    private Entry enter(GameObject object, int depth) {
        Limits.check(depth, Limits.HIERARCHY_DEPTH, "levels of hierarchy", saving.file(), 0);
        Entry entry = new Entry(object, entries.size());
        entries.put(object, entry);
        return entry;
    }

    private static @Nullable String addressIn(Instance instance, GameObject object) {
        Origins.Origin origin = originOf(object);
        return origin.draft() == null || origin.build() != instance.build
                ? null
                : instance.scope.addressOf(origin.draft());
    }

    static List<GameObject> childrenOf(GameObject object) {
        return object.transform().children().stream()
                .map(Transform::gameObject)
                .filter(child -> !isLeaving(child))
                .toList();
    }

    private static Origins.Origin originOf(GameObject object) {
        return Origins.of(object.loop()).originOf(object);
    }
}
