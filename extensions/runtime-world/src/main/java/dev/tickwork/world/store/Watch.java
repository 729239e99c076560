package dev.tickwork.world.store;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.query.Candidate;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.ComponentInterest;
import dev.tickwork.world.standard.Interest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of one query of one entity. Queries are split at their outer {@code or}s, so that a sphere that moves
 * does not drag a world-wide alternative along. As a candidate it is its holder, at the place where it was last indexed.
 */
final class Watch implements Candidate {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final double LONGEST_PERIOD = 1e18;

    final StoredEntity holder;
    /** The slot whose writer it serves. */
    final int slot;

    final Constraint constraint;
    final boolean isRelative;
    /** The components it shows, or none for all. */
    final int[] componentIds;
    /** The least time between updates, in nanoseconds. */
    final long period;
    /** The only entity that it can match, if there is such. */
    final @Nullable EntityId onlyEntity;
    /** A component that every match has, or 0. */
    final int neededComponent;

    /** Whom it serves, and so null while it is in no index. */
    @Nullable
    Member member;

    Grid.Span span = Grid.NOWHERE;
    boolean isWide;
    double x;
    double y;
    double z;

    private Watch(StoredEntity holder, int slot, Constraint constraint, Query query) {
        this.holder = holder;
        this.slot = slot;
        this.constraint = constraint;
        this.isRelative = constraint.isRelative();
        this.componentIds =
                query.componentIds().stream().mapToInt(Integer::intValue).toArray();
        this.period =
                query.frequency() == 0 ? 0 : (long) Math.min(LONGEST_PERIOD, NANOS_PER_SECOND / query.frequency());
        EntityId only = null;
        int needed = 0;
        for (Constraint part : constraint instanceof Constraint.And and ? and.parts() : List.of(constraint)) {
            if (part instanceof Constraint.Id id) {
                only = id.id();
            } else if (part instanceof Constraint.Self) {
                only = holder.entityId;
            } else if (part instanceof Constraint.HasComponent has) {
                needed = has.componentId();
            }
        }
        this.onlyEntity = only;
        this.neededComponent = needed;
    }

    static Watch[] allOf(StoredEntity holder) {
        Bytes interest = holder.data(Interest.ID);
        if (interest == null) {
            return StoredEntity.NO_WATCHES;
        }
        List<Watch> watches = new ArrayList<>();
        Interest.CODEC.decode(interest).componentInterest().forEach((componentId, queries) -> {
            for (ComponentInterest.Query data : queries.queries()) {
                Query query = Query.fromData(data);
                alternatives(query.constraint())
                        .forEach(
                                each -> watches.add(new Watch(holder, holder.layout.slotOf(componentId), each, query)));
            }
        });
        return watches.toArray(Watch[]::new);
    }

    private static Stream<Constraint> alternatives(Constraint constraint) {
        return constraint instanceof Constraint.Or or
                ? or.parts().stream().flatMap(Watch::alternatives)
                : Stream.of(constraint);
    }

    Watch[] addedTo(Watch[] watches) {
        Watch[] more = Arrays.copyOf(watches, watches.length + 1);
        more[watches.length] = this;
        return more;
    }

    Watch[] removedFrom(Watch[] watches) {
        if (watches.length == 1) {
            return StoredEntity.NO_WATCHES;
        }
        Watch[] fewer = Arrays.copyOf(watches, watches.length - 1);
        int index = Arrays.asList(fewer).indexOf(this);
        if (index >= 0) {
            fewer[index] = watches[fewer.length];
        }
        return fewer;
    }

    boolean lagsBehindHolder() {
        return x != holder.x || y != holder.y || z != holder.z;
    }

    void catchUp() {
        x = holder.x;
        y = holder.y;
        z = holder.z;
    }

    @Override
    public long id() {
        return holder.id();
    }

    @Override
    public double x() {
        return x;
    }

    @Override
    public double y() {
        return y;
    }

    @Override
    public double z() {
        return z;
    }

    @Override
    public boolean has(int componentId) {
        return holder.has(componentId);
    }
}
