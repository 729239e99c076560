package dev.tickwork.world.simulation;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.ComponentInterest;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.EdgeLength;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.Interest;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.WorkerRequirementSet;
import game.Health;
import game.Input;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Random entities, ACLs and queries in a world 200 across. */
record Whims(Random random) {
    private static final List<ComponentType<?, ?>> TYPES =
            List.of(Position.TYPE, Health.TYPE, Input.TYPE, Interest.TYPE);

    boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Whole numbers, so that entities often lie exactly on borders and surfaces. */
    Coordinates place() {
        return new Coordinates(random.nextInt(201) - 100, random.nextInt(11) - 5, random.nextInt(201) - 100);
    }

    Coordinates near(Coordinates from) {
        return oneIn(10)
                ? place()
                : new Coordinates(from.x() + random.nextInt(17) - 8, from.y(), from.z() + random.nextInt(17) - 8);
    }

    EntityId entityId() {
        return new EntityId(1 + random.nextInt(45));
    }

    EntityTemplate template() {
        EntityTemplate template = EntityTemplate.of("Thing", place(), "Server")
                .add(Health.defaults())
                .writableBy(Health.TYPE, requirement())
                .readableBy(requirement());
        if (oneIn(2)) {
            template.add(Input.defaults(), Access.workerId("Client" + random.nextInt(4)))
                    .interest(Input.TYPE, query(), query());
        }
        return oneIn(4) ? template.interest(Position.TYPE, query()) : template;
    }

    /** Servers mostly keep the ACL itself, or the world would soon freeze. */
    EntityAcl acl() {
        Map<Integer, WorkerRequirementSet> writers = new TreeMap<>();
        TYPES.forEach(type -> writers.put(type.id(), requirement()));
        writers.put(EntityAcl.ID, Access.everyone());
        return new EntityAcl(oneIn(2) ? Access.everyone() : requirement(), writers);
    }

    Interest interest() {
        return new Interest(
                Map.of(pick(TYPES).id(), new ComponentInterest(List.of(query().toData(), query().toData()))));
    }

    Query query() {
        Query query = Query.of(constraint(2));
        Query narrowed = oneIn(3) ? query.returning(pick(TYPES), pick(TYPES)) : query;
        return oneIn(3) ? narrowed.atMost(1 + random.nextInt(20)) : narrowed;
    }

    private WorkerRequirementSet requirement() {
        return switch (random.nextInt(8)) {
            case 0 -> Access.anyOf("Client");
            case 1 -> Access.anyOf("Server", Access.workerId("Client" + random.nextInt(4)));
            case 2 -> Access.allOf("Server", Access.workerId("Server" + random.nextInt(5)));
            case 3 -> Access.anyOf("Client", "Server");
            default -> Access.anyOf("Server");
        };
    }

    private Constraint constraint(int depth) {
        int size = oneIn(12) ? 5000 : random.nextInt(70);
        EdgeLength edges = new EdgeLength(2 * size, 8, oneIn(8) ? Double.POSITIVE_INFINITY : size);
        return switch (random.nextInt(depth == 0 ? 9 : 14)) {
            case 0 -> Constraint.sphere(place(), size);
            case 1 -> Constraint.cylinder(place(), size);
            case 2 -> Constraint.box(place(), edges);
            case 3 -> Constraint.relativeSphere(size);
            case 4 -> Constraint.relativeCylinder(size);
            case 5 -> Constraint.relativeBox(edges);
            case 6 -> Constraint.entity(entityId());
            case 7 -> Constraint.component(pick(TYPES));
            case 8 -> Constraint.self();
            case 9 -> Constraint.not(constraint(depth - 1));
            case 10, 11 -> Constraint.or(constraint(depth - 1), constraint(depth - 1));
            default -> Constraint.and(constraint(depth - 1), constraint(depth - 1));
        };
    }
}
