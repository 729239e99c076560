package dev.tickwork.world.entity;

import dev.tickwork.world.standard.WorkerAttributeSet;
import dev.tickwork.world.standard.WorkerRequirementSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Builds the requirements of an ACL. A worker has two attributes at least: its layer, and {@link #workerId}. */
public final class Access {
    private Access() {}

    /** The attribute that only this one worker has. */
    public static String workerId(String id) {
        return "workerId:" + id;
    }

    /** Met by a worker with any one of these attributes; with none given, by nobody. */
    public static WorkerRequirementSet anyOf(String... attributes) {
        return new WorkerRequirementSet(Stream.of(attributes)
                .map(attribute -> new WorkerAttributeSet(List.of(attribute)))
                .toList());
    }

    /** Met by a worker with all of these attributes. */
    public static WorkerRequirementSet allOf(String... attributes) {
        return new WorkerRequirementSet(List.of(new WorkerAttributeSet(List.of(attributes))));
    }

    public static WorkerRequirementSet everyone() {
        return allOf();
    }

    /** Whether a worker with these attributes meets the requirement. */
    public static boolean isMet(WorkerRequirementSet requirement, Set<String> attributes) {
        for (WorkerAttributeSet member : requirement.attributeSet()) {
            if (attributes.containsAll(member.attribute())) {
                return true;
            }
        }
        return false;
    }
}
