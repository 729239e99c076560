package dev.tickwork.world.store;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.world.protocol.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides who sees what. For each stale entity it sums up what each worker wants, compares that with the entity's
 * sights, and then tells each worker its changes in the order of entity ids, so that no order inside an index shows.
 */
final class Views {
    private final World world;
    private final List<Member> wanting = new ArrayList<>();
    private long stamp;

    Views(World world) {
        this.world = world;
    }

    void settle() {
        for (StoredEntity entity : world.entities.stale) {
            entity.stale = false;
            if (!entity.deleted) {
                review(entity);
            }
        }
        world.entities.stale.clear();
        for (Member member : world.roster.members()) {
            member.changedSights.sort(Sight.BY_ENTITY);
            member.changedSights.forEach(Sight::tellDifference);
            member.changedSights.clear();
            if (!member.holdingSights.isEmpty()) {
                releaseDue(member);
            }
        }
    }

    /** Takes a matching watch into the review that is under way. */
    void show(StoredEntity entity, Watch watch) {
        Member member = requireNonNull(watch.member);
        if (member.wantStamp == stamp || entity.acl.isReadableBy(member)) {
            wantOf(member).add(watch, entity.layout);
        }
    }

    /** Passes an update on to everyone else who sees the component. */
    void broadcast(StoredEntity entity, int slot, Bytes update, Member sender) {
        Op.Update op = null;
        for (Sight sight = entity.sights; sight != null; sight = sight.next) {
            if (sight.member == sender || sight.told[slot] == Sight.UNSEEN) {
                continue;
            }
            if (op == null) {
                op = new Op.Update(entity.entityId, entity.layout.ids[slot], update);
            }
            if (sight.throttle == null && sight.period(slot) != 0) {
                sight.throttle = new Throttle(sight.told.length);
            }
            if (sight.throttle == null) {
                sight.member.tell(op);
            } else {
                sight.throttle.offer(sight, slot, op, world.now);
            }
        }
    }

    /** Takes an entity out of some workers' views at once, without waiting for the tick. */
    void evict(StoredEntity entity, Predicate<Member> who) {
        Sight previous = null;
        for (Sight sight = entity.sights; sight != null; sight = sight.next) {
            if (who.test(sight.member)) {
                unlink(sight, previous);
                sight.tellDifference();
            } else {
                previous = sight;
            }
        }
    }

    private void review(StoredEntity entity) {
        stamp++;
        wanting.clear();
        for (Member writer : entity.writers) {
            if (writer != null) {
                wantOf(writer).addWhole(0);
            }
        }
        world.interest.showMatches(entity);
        Sight previous = null;
        for (Sight sight = entity.sights; sight != null; sight = sight.next) {
            Member member = sight.member;
            if (member.wantStamp != stamp) {
                unlink(sight, previous);
                member.changedSights.add(sight);
                continue;
            }
            member.wantStamp = 0;
            long[] periods = member.want.periods(sight.told.length);
            if (sight.authorityChanged || !Arrays.equals(periods, sight.periods)) {
                sight.periods = periods;
                member.changedSights.add(sight);
            }
            previous = sight;
        }
        for (int index = 0; index < wanting.size(); index++) {
            if (wanting.get(index).wantStamp == stamp) {
                open(entity, wanting.get(index));
            }
        }
    }

    private static void open(StoredEntity entity, Member member) {
        Sight sight = new Sight(member, entity);
        sight.periods = member.want.periods(sight.told.length);
        entity.addSight(sight);
        member.changedSights.add(sight);
    }

    private Want wantOf(Member member) {
        if (member.wantStamp != stamp) {
            member.wantStamp = stamp;
            member.want.clear();
            wanting.add(member);
        }
        return member.want;
    }

    private static void unlink(Sight sight, @Nullable Sight previous) {
        sight.isWanted = false;
        sight.entity.sightCount--;
        if (previous == null) {
            sight.entity.sights = sight.next;
        } else {
            previous.next = sight.next;
        }
    }

    private void releaseDue(Member member) {
        for (Sight sight : member.holdingSights.stream().sorted(Sight.BY_ENTITY).toList()) {
            if (!requireNonNull(sight.throttle).releaseDue(sight, world.now)) {
                member.holdingSights.remove(sight);
            }
        }
    }
}
