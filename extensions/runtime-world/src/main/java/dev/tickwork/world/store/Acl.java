package dev.tickwork.world.store;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.WorkerRequirementSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A decoded {@code EntityAcl} as it bears on one layout, with the workers that it admits. Like entities share one. */
final class Acl {
    record Key(Bytes data, Layout layout) {}

    /** The workers that may write some components. Components with equal requirements share one. */
    static final class Writers {
        private final WorkerRequirementSet requirement;
        private List<Member> eligible = List.of();
        private long version = -1;

        private Writers(WorkerRequirementSet requirement) {
            this.requirement = requirement;
        }
    }

    final Key key;
    private final WorkerRequirementSet read;
    private final @Nullable Writers[] bySlot;
    private long concernVersion = -1;
    private boolean concerned;

    Acl(Key key) {
        this.key = key;
        EntityAcl decoded = EntityAcl.CODEC.decode(key.data());
        read = decoded.readAcl();
        bySlot = new Writers[key.layout().ids.length];
        Map<WorkerRequirementSet, Writers> shared = new HashMap<>();
        for (int slot = 0; slot < bySlot.length; slot++) {
            WorkerRequirementSet requirement = decoded.componentWriteAcl().get(key.layout().ids[slot]);
            bySlot[slot] = requirement == null ? null : shared.computeIfAbsent(requirement, Writers::new);
        }
    }

    boolean isReadableBy(Member member) {
        return member.meets(read);
    }

    /** The workers that pass both the read ACL and a slot's write ACL, by layer and then as they came. Equal requirements give one list. */
    List<Member> eligible(int slot, Roster roster) {
        Writers writers = bySlot[slot];
        if (writers == null) {
            return List.of();
        }
        if (writers.version != roster.version()) {
            writers.version = roster.version();
            writers.eligible = roster.members().stream()
                    .filter(member -> member.meets(writers.requirement) && member.meets(read))
                    .sorted(Comparator.comparingInt(member -> member.layerRank))
                    .toList();
        }
        return writers.eligible;
    }

    boolean sharesWriters(int slot, int other) {
        return Objects.equals(bySlot[slot], bySlot[other]);
    }

    /** Whether any of those who changed in this version of the roster could write anything here. */
    boolean concerns(List<Member> changed, long version) {
        if (concernVersion != version) {
            concernVersion = version;
            concerned = Stream.of(bySlot)
                    .anyMatch(writers ->
                            writers != null && changed.stream().anyMatch(member -> member.meets(writers.requirement)));
        }
        return concerned;
    }
}
