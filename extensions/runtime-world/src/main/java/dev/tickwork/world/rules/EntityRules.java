package dev.tickwork.world.rules;

import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.Updates;
import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.ComponentInterest;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Interest;
import dev.tickwork.world.standard.Position;
import java.util.List;
import java.util.Map;

/** What a world asks of entities beyond their encoding. Each method throws {@link IllegalArgumentException} with the cause. */
public final class EntityRules {
    /** The most bytes in one component's data, in one update and in one command's request or response. */
    public static final int MAXIMUM_COMPONENT_BYTES = 1 << 20;

    /** The most bytes of an {@code EntityAcl} or {@code Interest}, which the store keeps decoded. */
    public static final int MAXIMUM_RULE_BYTES = 64 << 10;

    private EntityRules() {}

    /** Checks that it has {@code Position} and {@code EntityAcl}, and that the schema knows and accepts each component. */
    public static void check(Entity entity, Schema schema) {
        for (ComponentType<?, ?> needed : List.of(Position.TYPE, EntityAcl.TYPE)) {
            if (!entity.components().containsKey(needed.id())) {
                throw new IllegalArgumentException("an entity needs " + needed);
            }
        }
        entity.components().forEach((id, data) -> {
            ComponentDefinition component = definition(id, schema);
            try {
                component.data().check(data);
            } catch (MalformedDataException malformed) {
                throw new MalformedDataException(component.qualifiedName() + ": " + malformed.getMessage());
            }
            checkMeaning(id, data, schema);
        });
    }

    /** Checks an update and what it makes of a component's data, and returns that. */
    public static Bytes apply(ComponentDefinition component, Bytes data, Bytes update, Schema schema) {
        checkSize(update);
        component.checkUpdate(update);
        Bytes result = Updates.apply(data, update);
        checkMeaning(component.id(), result, schema);
        return result;
    }

    /** Checks well-formed data of a component: its size, that a position is finite, that interest makes sense. */
    private static void checkMeaning(int componentId, Bytes data, Schema schema) {
        checkSize(
                data,
                componentId == EntityAcl.ID || componentId == Interest.ID
                        ? MAXIMUM_RULE_BYTES
                        : MAXIMUM_COMPONENT_BYTES);
        if (componentId == Position.ID) {
            Checks.finite("a position", Position.CODEC.decode(data).coords());
        } else if (componentId == Interest.ID) {
            long constraints = 0;
            for (Map.Entry<Integer, ComponentInterest> entry :
                    Interest.CODEC.decode(data).componentInterest().entrySet()) {
                definition(entry.getKey(), schema);
                for (ComponentInterest.Query each : entry.getValue().queries()) {
                    Query query = Query.fromData(each);
                    check(query, schema);
                    constraints += query.constraint().flatten().count();
                }
            }
            Checks.between("the number of constraints", (int) constraints, 0, Query.MAXIMUM_CONSTRAINTS);
        }
    }

    /** Checks that the schema knows every component that the query names. */
    public static void check(Query query, Schema schema) {
        query.componentIds().forEach(id -> definition(id, schema));
        query.constraint().flatten().forEach(part -> {
            if (part instanceof Constraint.HasComponent has) {
                definition(has.componentId(), schema);
            }
        });
    }

    /** Checks the size of an update, request or response. */
    public static void checkSize(Bytes payload) {
        checkSize(payload, MAXIMUM_COMPONENT_BYTES);
    }

    private static void checkSize(Bytes data, int limit) {
        if (data.size() > limit) {
            throw new IllegalArgumentException(data.size() + " bytes are more than the limit of " + limit);
        }
    }

    private static ComponentDefinition definition(int id, Schema schema) {
        ComponentDefinition component = schema.component(id);
        if (component == null) {
            throw new IllegalArgumentException("unknown component " + id + ": it is not in the world's schema");
        }
        return component;
    }
}
