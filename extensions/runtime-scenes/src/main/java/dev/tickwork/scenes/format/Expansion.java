package dev.tickwork.scenes.format;

import static java.util.Objects.requireNonNullElse;

import dev.tickwork.core.GameObject;
import dev.tickwork.core.Scene;
import dev.tickwork.scenes.plan.Built;
import dev.tickwork.scenes.plan.Plan;
import dev.tickwork.scenes.text.Limits;
import java.util.ArrayList;
import java.util.List;

/** A document with every prefab instance written out and every reference checked. */
public final class Expansion {
    private final Scope top;
    private final Plan plan;

    public Expansion(Document document) {
        top = new Scope(document, null, null);
        List<Declared> roots = new ArrayList<>(document.roots.size());
        document.roots.forEach(spec -> roots.add(expand(spec, top, 1)));
        top.bindReferences();
        plan = new Plan(roots, document.settings);
    }

    public Scope scope() {
        return top;
    }

    public Plan plan() {
        return plan;
    }

    /** Builds it as a scene, and notes where each object came from. */
    public Built build(Scene scene) {
        Origins origins = Origins.of(scene.loop());
        origins.note(scene, top.document);
        return origins.note(plan, plan.build(scene));
    }

    /** Builds it as a prefab, and notes where each object came from. */
    public Built build(GameObject root) {
        return Origins.of(root.loop()).note(plan, plan.build(root));
    }

    private static Declared expand(ObjectSpec spec, Scope scope, int depth) {
        Limits.check(depth, Limits.HIERARCHY_DEPTH, "levels of hierarchy", spec.where.file(), spec.where.line());
        Declared object =
                spec.prefab == null ? new Declared(scope, spec, depth) : instantiate(spec.prefab, spec, scope, depth);
        scope.objects[spec.index] = object;
        apply(spec, object, scope);
        return object;
    }

    private static Declared instantiate(Document prefab, ObjectSpec spec, Scope scope, int depth) {
        Scope instance = new Scope(prefab, scope, spec);
        scope.instances[spec.index] = instance;
        Declared root = expand(prefab.roots.get(0), instance, depth);
        instance.bindReferences();
        spec.overrides.forEach((address, override) -> {
            Declared target = instance.find(address, override.where);
            if (override.removed && target == root) {
                throw override.where.error("the root of an instance cannot be removed. Delete the instance.");
            }
            target.removed |= override.removed;
            apply(override, target, scope);
        });
        return root;
    }

    private static void apply(ObjectSpec spec, Declared object, Scope scope) {
        object.name = requireNonNullElse(spec.name, object.name);
        object.tag = requireNonNullElse(spec.tag, object.tag);
        object.layer = requireNonNullElse(spec.layer, object.layer);
        object.active = requireNonNullElse(spec.active, object.active);
        object.position = requireNonNullElse(spec.position, object.position);
        object.rotation = requireNonNullElse(spec.rotation, object.rotation);
        object.scale = requireNonNullElse(spec.scale, object.scale);
        object.bounds = requireNonNullElse(spec.bounds, object.bounds);
        for (ComponentSpec component : spec.components) {
            object.merge(component, scope);
        }
        for (ObjectSpec child : spec.children) {
            object.children.add(expand(child, scope, object.depth + 1));
        }
    }
}
