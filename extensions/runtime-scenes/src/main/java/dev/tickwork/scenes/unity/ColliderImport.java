package dev.tickwork.scenes.unity;

import static java.util.Objects.requireNonNull;

import dev.tickwork.bounds.Axis;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.CapsuleCollider;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.scenes.asset.ClassIds;
import dev.tickwork.scenes.plan.Assignment;
import dev.tickwork.scenes.plan.Fill;
import dev.tickwork.scenes.plan.Part;
import dev.tickwork.scenes.plan.Target;
import dev.tickwork.scenes.report.ImportReport.Kind;
import dev.tickwork.scenes.types.ComponentType;
import dev.tickwork.scenes.types.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one box, sphere or capsule. Negative sizes count as positive, as they do in Unity. */
final class ColliderImport {
    private static final float DEFAULT_RADIUS = 0.5f;
    private static final List<Axis> DIRECTIONS = List.of(Axis.X, Axis.Y, Axis.Z);

    private final Property fields;
    private final Tally tally;
    private final Map<String, Object> values = new LinkedHashMap<>();

    ColliderImport(Property fields, Tally tally) {
        this.fields = fields;
        this.tally = tally;
    }

    Part part(int classId, boolean moving) {
        values.put("enabled", fields.get("m_Enabled").flag(true));
        values.put("trigger", fields.get("m_IsTrigger").flag(false));
        values.put("static", !moving);
        Vector3 center = fields.get("m_Center").vector(Vector3.ZERO);
        put("center", center, center.isFinite());
        if (fields.get("m_IncludeLayers").get("m_Bits").whole(0) != 0
                || fields.get("m_ExcludeLayers").get("m_Bits").whole(0) != 0) {
            tally.add(Kind.VALUE, "a collider's own layer overrides", fields.where());
        }
        ComponentType type = ComponentType.of(readShape(classId));
        Part part = new Part(type, 1, "", fields.where());
        List<Assignment> assignments = new ArrayList<>(values.size());
        values.forEach((name, value) -> assignments.add(
                new Assignment(requireNonNull(type.slots().get(name)), Value.constant(value), part.where.line())));
        part.fills.add(new Fill(part.where.file(), assignments, reference -> Target.NOTHING));
        return part;
    }

    private Class<? extends Collider> readShape(int classId) {
        if (classId == ClassIds.BOX_COLLIDER) {
            Vector3 size = fields.get("m_Size").vector(Vector3.ONE);
            put("size", size.max(size.negated()), size.isFinite());
            return BoxCollider.class;
        }
        putLength("radius", fields.get("m_Radius").number(DEFAULT_RADIUS));
        if (classId == ClassIds.SPHERE_COLLIDER) {
            return SphereCollider.class;
        }
        putLength("height", fields.get("m_Height").number(1));
        long direction = fields.get("m_Direction").whole(1);
        put(
                "direction",
                DIRECTIONS.get(Math.floorMod(direction, DIRECTIONS.size())),
                direction >= 0 && direction < DIRECTIONS.size());
        return CapsuleCollider.class;
    }

    private void putLength(String name, float length) {
        put(name, Math.abs(length), Float.isFinite(length));
    }

    private void put(String name, Object value, boolean valid) {
        if (valid) {
            values.put(name, value);
        } else {
            tally.add(Kind.VALUE, "a collider's " + name + " that is out of range", fields.where());
        }
    }
}
