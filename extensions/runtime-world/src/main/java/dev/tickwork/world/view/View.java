package dev.tickwork.world.view;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.LongObjectHashMap;
import dev.tickwork.schema.ComponentDefinition;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.Updates;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.component.Registration;
import dev.tickwork.world.internal.Checks;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.protocol.WorkerIdentity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Applies a connection's ops in order and tells of each. Gains are told once the whole run of them for one entity is
 * in, so that nobody meets half an entity. Losses are told one by one, each while its data can still be read.
 */
public final class View {
    /** What can happen to an entity or a component. */
    public enum Change {
        ENTITY_ADDED,
        ENTITY_REMOVED,
        COMPONENT_ADDED,
        COMPONENT_REMOVED,
        AUTHORITY_GAINED,
        AUTHORITY_LOST,

        /** Comes before each loss and each run of gains. */
        ANY;

        @SuppressWarnings("EnumOrdinal") // It is neither stored nor sent.
        int topic() {
            return ordinal();
        }
    }

    private record Gain(Change change, int componentId) {}

    private static final Logger LOG = LoggerFactory.getLogger(View.class);

    /** Stands for the component in a change of the whole entity. */
    private static final int NO_COMPONENT = 0;

    final Outbox outbox;
    final Calls calls = new Calls(this);
    final Failures failures = new Failures();

    private final Connection connection;
    private final Alarms alarms = new Alarms();
    private final LongObjectHashMap<ViewedEntity> entities = new LongObjectHashMap<>();
    private final Map<Change, Callbacks<ViewedEntity>> listeners = new EnumMap<>(Change.class);
    private final Callbacks<String> endListeners = new Callbacks<>();
    private final List<Gain> gains = new ArrayList<>();
    private @Nullable ViewedEntity gaining;
    private @Nullable String endReason;
    private boolean receiving;
    private boolean closed;
    private boolean emptied;
    private boolean finished;

    public View(Connection connection) {
        this.connection = requireNonNull(connection, "connection");
        this.outbox = new Outbox(connection);
    }

    public WorkerIdentity identity() {
        return connection.worker();
    }

    public Schema schema() {
        return connection.schema();
    }

    public Alarms alarms() {
        return alarms;
    }

    /** Why the connection ended, or null while it lasts. */
    public @Nullable String endReason() {
        return endReason;
    }

    /** Whether it is closed and its last callbacks have run, so that no response could be given any more. */
    boolean isFinished() {
        return finished;
    }

    public @Nullable ViewedEntity find(EntityId id) {
        return entities.get(id.value());
    }

    public List<EntityId> entityIds() {
        return LongStream.of(entities.keys().toArray())
                .sorted()
                .mapToObj(EntityId::new)
                .toList();
    }

    public Registration on(Change change, Consumer<ViewedEntity> listener) {
        return on(change, NO_COMPONENT, listener);
    }

    public Registration on(Change change, int componentId, Consumer<ViewedEntity> listener) {
        return listeners.computeIfAbsent(change, unseen -> new Callbacks<>()).add(componentId, listener);
    }

    /** At each gain, gives out a link that lasts until the matching loss. */
    public Registration between(Change gain, Change loss, ComponentType<?, ?> type, Consumer<? super Link> user) {
        requireKnown(type.id(), type.name());
        requireNonNull(user, "callback");
        return on(gain, type.id(), entity -> {
            Link link = new Link(this, entity, Link.Owner.NOBODY);
            link.own(entity.component(type.id()).endings.add(loss.topic(), change -> link.close()));
            user.accept(link);
        });
    }

    public Registration onEnd(Consumer<String> listener) {
        return endListeners.add(0, listener);
    }

    /** Runs callbacks of the caller's own from inside one of the view's, and says whether there were any. */
    public <T> boolean tell(Callbacks<T> callbacks, T value) {
        return callbacks.tell(0, value, failures);
    }

    /** Throws unless the world's schema has this component under this id. */
    public void requireKnown(int componentId, String name) {
        ComponentDefinition known = schema().component(componentId);
        if (known == null || !known.qualifiedName().equals(name)) {
            throw new IllegalArgumentException("unknown component " + name + ": the world's schema has "
                    + (known == null ? "nothing" : known.qualifiedName()) + " under its id, " + componentId);
        }
    }

    /** Moves the worker's clock on, and applies all that has arrived. It then throws what any callback threw. */
    public void receive(double seconds) {
        Checks.notNegative("seconds", seconds);
        if (receiving) {
            throw new IllegalStateException("receive was called from one of its own callbacks");
        }
        if (closed) {
            return;
        }
        receiving = true;
        try {
            outbox.echo(failures);
            alarms.advance(seconds, failures);
            List<Op> ops = connection.receive();
            for (int index = 0; index < ops.size() && endReason == null; index++) {
                apply(ops.get(index));
            }
            settle();
            emptyIfEnded();
        } finally {
            receiving = false;
        }
        failures.throwIfAny();
    }

    public void flush() {
        if (endReason == null) {
            outbox.flush();
        }
    }

    /** Sends what is queued and leaves. From inside a callback, the view empties once that has returned. */
    public void close() {
        if (closed) {
            return;
        }
        flush();
        closed = true;
        endReason = Objects.requireNonNullElse(endReason, "this worker closed the connection");
        connection.close();
        if (!receiving) {
            emptyIfEnded();
            failures.throwIfAny();
        }
    }

    ComponentDefinition definition(int componentId) {
        return requireNonNull(schema().component(componentId));
    }

    private void apply(Op op) {
        if (op instanceof Op.AddEntity it) {
            entities.put(it.entityId().value(), new ViewedEntity(it.entityId()));
            gain(it.entityId(), Change.ENTITY_ADDED, NO_COMPONENT);
        } else if (op instanceof Op.AddComponent it) {
            gain(it.entityId(), Change.COMPONENT_ADDED, it.componentId());
            ViewedComponent component = component(it.entityId(), it.componentId());
            component.inView = true;
            component.data = it.data();
        } else if (op instanceof Op.AuthorityChange it && isGain(it)) {
            gain(it.entityId(), Change.AUTHORITY_GAINED, it.componentId());
            ViewedComponent component = component(it.entityId(), it.componentId());
            component.authority = it.authority();
            component.epoch = it.epoch();
        } else if (op instanceof Op.ResetComponent it) {
            reset(it);
        } else {
            settle();
            applyAlone(op);
        }
    }

    private void applyAlone(Op op) {
        if (op instanceof Op.Update it) {
            ViewedComponent component = component(it.entityId(), it.componentId());
            component.data = Updates.apply(requireNonNull(component.data), it.update());
            component.announce(it.update(), component.data, failures);
        } else if (op instanceof Op.AuthorityChange it) {
            ViewedComponent component = component(it.entityId(), it.componentId());
            component.epoch = it.epoch();
            changeAuthority(component, it.authority());
        } else if (op instanceof Op.RemoveComponent it) {
            remove(component(it.entityId(), it.componentId()));
        } else if (op instanceof Op.RemoveEntity it) {
            remove(entity(it.entityId()));
        } else if (op instanceof Op.Request it) {
            calls.deliver(it, this::answer);
        } else if (op instanceof Op.Response it) {
            calls.finish(it);
        } else if (op instanceof Op.Rejected it) {
            LOG.error("{}: {}", identity().id(), Checks.printable(it.reason()));
        } else if (op instanceof Op.Disconnected it) {
            endReason = it.reason();
        }
    }

    private void answer(Message.Answer answer) {
        if (endReason == null) {
            outbox.send(answer);
        }
    }

    private boolean isGain(Op.AuthorityChange change) {
        return change.authority().canWrite() && !entity(change.entityId()).canWrite(change.componentId());
    }

    private void gain(EntityId id, Change change, int componentId) {
        if (gaining != entity(id)) {
            settle();
        }
        gaining = entity(id);
        gains.add(new Gain(change, componentId));
    }

    private void settle() {
        ViewedEntity entity = gaining;
        if (entity == null) {
            return;
        }
        gaining = null;
        for (Gain gain : gains) {
            if (gain.change() == Change.AUTHORITY_GAINED) {
                ViewedComponent component = entity.component(gain.componentId());
                component.authorityChanges.tell(0, component.authority, failures);
            }
        }
        tell(Change.ANY, NO_COMPONENT, entity);
        gains.forEach(gain -> tell(gain.change(), gain.componentId(), entity));
        gains.clear();
    }

    private void reset(Op.ResetComponent reset) {
        if (gaining != entity(reset.entityId())) {
            settle();
        }
        ViewedComponent component = component(reset.entityId(), reset.componentId());
        Bytes difference = Updates.difference(requireNonNull(component.data), reset.data());
        component.data = reset.data();
        component.announce(difference, reset.data(), failures);
    }

    private void changeAuthority(ViewedComponent component, Authority authority) {
        if (component.authority != authority) {
            component.authority = authority;
            component.authorityChanges.tell(0, authority, failures);
            if (!authority.canWrite()) {
                tellLoss(Change.AUTHORITY_LOST, component);
            }
        }
    }

    private void remove(ViewedComponent component) {
        component.inView = false;
        tellLoss(Change.COMPONENT_REMOVED, component);
        component.data = null;
    }

    private void remove(ViewedEntity entity) {
        entity.lastToFirst().forEach(component -> changeAuthority(component, Authority.NOT_AUTHORITATIVE));
        entity.lastToFirst().forEach(this::remove);
        tell(Change.ENTITY_REMOVED, NO_COMPONENT, entity);
        entity.inView = false;
        entities.remove(entity.id().value());
    }

    private void tellLoss(Change change, ViewedComponent component) {
        tell(Change.ANY, NO_COMPONENT, component.entity);
        tell(change, component.id, component.entity);
        component.endings.tell(change.topic(), change, failures);
    }

    private void tell(Change change, int componentId, ViewedEntity entity) {
        Callbacks<ViewedEntity> callbacks = listeners.get(change);
        if (callbacks != null) {
            callbacks.tell(componentId, entity, failures);
        }
    }

    private void emptyIfEnded() {
        String reason = endReason;
        if (reason != null && !emptied) {
            emptied = true;
            calls.failAll(reason);
            entityIds().forEach(id -> remove(entity(id)));
            endListeners.tell(0, reason, failures);
        }
        if (reason != null && closed) {
            finished = true;
            calls.failAll(reason);
        }
    }

    private ViewedEntity entity(EntityId id) {
        return requireNonNull(find(id), "The world spoke of an entity that is not in view");
    }

    private ViewedComponent component(EntityId id, int componentId) {
        return entity(id).component(componentId);
    }
}
