package dev.tickwork.world.query;

import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.standard.ComponentInterest;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Which entities a worker wants, and how much of them.
 *
 * <pre>{@code
 * Query.of(Constraint.relativeSphere(200)).returning(Metadata.TYPE, Position.TYPE).atMost(2)
 * }</pre>
 *
 * @param componentIds the components in the result, or none for the whole entity
 * @param frequency as interest, the most updates a second for each component of each entity, or 0 for no cap
 */
public record Query(Constraint constraint, List<Integer> componentIds, float frequency) {
    /** The most constraints, nested ones included, in one query and in all the interest of one entity. */
    public static final int MAXIMUM_CONSTRAINTS = 1024;

    public Query {
        componentIds = List.copyOf(new TreeSet<>(componentIds));
        Checks.notNegative("frequency", frequency);
        Checks.between("the number of constraints", (int) constraint.flatten().count(), 1, MAXIMUM_CONSTRAINTS);
    }

    /** Whole entities, at full rate. */
    public static Query of(Constraint constraint) {
        return new Query(constraint, List.of(), 0);
    }

    /** Reads a query of an {@code Interest} component, or throws {@link IllegalArgumentException}. */
    public static Query fromData(ComponentInterest.Query data) {
        List<Integer> components = data.fullSnapshotResult().orElse(false) ? List.of() : data.resultComponentId();
        return new Query(
                ConstraintData.parse(data.constraint()),
                components,
                data.frequency().orElse(0f));
    }

    /** Only these components. A worker makes an object for an entity only if it sees its {@code Metadata}. */
    public Query returning(ComponentType<?, ?>... components) {
        return new Query(
                constraint, Stream.of(components).map(ComponentType::id).toList(), frequency);
    }

    /** Caps the rate. Updates that are held back merge, and keep all their events. */
    public Query atMost(float updatesPerSecond) {
        Checks.positive("updatesPerSecond", updatesPerSecond);
        return new Query(constraint, componentIds, updatesPerSecond);
    }

    /** The query as an {@code Interest} component holds it. */
    public ComponentInterest.Query toData() {
        return new ComponentInterest.Query(
                ConstraintData.of(constraint),
                Optional.of(componentIds.isEmpty()),
                componentIds,
                frequency == 0 ? Optional.empty() : Optional.of(frequency));
    }
}
