package dev.tickwork.world.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the store has told one worker, with no delay. It fails at any op that makes no sense after the ones before. */
final class Ledger {
    final Map<Long, Set<Integer>> view = new TreeMap<>();
    final Map<List<Long>, Authority> authority = new HashMap<>();
    final Set<Long> unanswered = new HashSet<>();

    static List<Long> key(EntityId entity, int componentId) {
        return List.of(entity.value(), (long) componentId);
    }

    void note(Message message) {
        if (message instanceof Message.Command it) {
            unanswered.add(it.requestId());
        } else if (message instanceof Message.CreateEntity it) {
            unanswered.add(it.requestId());
        } else if (message instanceof Message.DeleteEntity it) {
            unanswered.add(it.requestId());
        } else if (message instanceof Message.ReserveIds it) {
            unanswered.add(it.requestId());
        } else if (message instanceof Message.QueryEntities it) {
            unanswered.add(it.requestId());
        }
    }

    void note(Op op) {
        assertThat(accepts(op))
                .as("%s follows from %s and %s", op, view, authority)
                .isTrue();
    }

    private boolean accepts(Op op) {
        if (op instanceof Op.AddEntity it) {
            return view.put(it.entityId().value(), new TreeSet<>()) == null;
        } else if (op instanceof Op.RemoveEntity it) {
            return view.remove(it.entityId().value()).isEmpty();
        } else if (op instanceof Op.AddComponent it) {
            return seen(it.entityId()).add(it.componentId());
        } else if (op instanceof Op.RemoveComponent it) {
            return seen(it.entityId()).remove(it.componentId()) && !writes(it.entityId(), it.componentId());
        } else if (op instanceof Op.ResetComponent it) {
            return seen(it.entityId()).contains(it.componentId());
        } else if (op instanceof Op.Update it) {
            return seen(it.entityId()).contains(it.componentId()) && !writes(it.entityId(), it.componentId());
        } else if (op instanceof Op.AuthorityChange it) {
            Authority next = it.authority().canWrite() ? it.authority() : null;
            authority.compute(key(it.entityId(), it.componentId()), (key, before) -> next);
            return seen(it.entityId()).contains(it.componentId());
        } else if (op instanceof Op.Request it) {
            return writes(it.entityId(), it.componentId());
        }
        return op instanceof Op.Response response && unanswered.remove(response.requestId());
    }

    private Set<Integer> seen(EntityId entity) {
        return view.get(entity.value());
    }

    private boolean writes(EntityId entity, int componentId) {
        return authority.containsKey(key(entity, componentId));
    }
}
