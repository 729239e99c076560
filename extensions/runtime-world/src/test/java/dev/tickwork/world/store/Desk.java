package dev.tickwork.world.store;

import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.ComponentType;
import dev.tickwork.world.component.ComponentUpdate;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.Position;
import game.Health;
import game.WorldSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A store that tests feed by hand, and whose ops they read as short lines. */
final class Desk {
    static final EntityId FIRST = new EntityId(1);

    final Store store;
    Map<String, List<Op>> batches = Map.of();

    Desk(WorldConfig.Builder config, EntityTemplate... templates) {
        store = Store.create(config.build(), Snapshot.of(templates));
    }

    static WorldConfig.Builder config() {
        return WorldConfig.builder(WorldSchema.SCHEMA)
                .workerType("Server", Permission.values())
                .workerType("Client");
    }

    static EntityTemplate thing(double x, double y, double z) {
        return EntityTemplate.of("Thing", new Coordinates(x, y, z), "Server")
                .add(Health.defaults(), "Server")
                .readableBy("Client");
    }

    static EntityTemplate eye(Query... queries) {
        return EntityTemplate.of("Eye", new Coordinates(100, 0, 0), "Client").interest(Position.TYPE, queries);
    }

    /** Connects servers, whose ids begin with s, and clients; then ticks. */
    Desk join(String... ids) {
        for (String id : ids) {
            store.connect(id, id.startsWith("s") ? "Server" : "Client", Set.of());
        }
        return tick(20);
    }

    Desk tick(long millis) {
        batches = store.tick(store.now() + millis * 1_000_000);
        return this;
    }

    Desk write(String worker, EntityId entity, ComponentType<?, ?> type, ComponentUpdate update) {
        store.receive(worker, new Message.Update(entity, type.id(), Message.Update.ANY_EPOCH, update.toBytes()));
        return this;
    }

    Desk move(EntityId entity, double x, double z) {
        String writer = store.entity(entity).writer(Position.ID);
        return write(writer, entity, Position.TYPE, new Position.Update().withCoords(new Coordinates(x, 0, z)))
                .tick(20);
    }

    Op.Response ask(String worker, Message message) {
        store.receive(worker, message);
        return tick(20).ops(worker, Op.Response.class).get(0);
    }

    String writer() {
        return store.entity(FIRST).writer(Health.ID);
    }

    Health health() {
        return Health.CODEC.decode(store.entity(FIRST).data(Health.ID));
    }

    <T extends Op> List<T> ops(String worker, Class<T> kind) {
        return batches.getOrDefault(worker, List.of()).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    List<Long> seenBy(String worker) {
        List<Long> ids = new ArrayList<>();
        store.forEachEntity(entity -> ids.add(entity.isSeenBy(worker) ? entity.id() : 0));
        return ids.stream().filter(id -> id != 0).sorted().toList();
    }

    List<String> lines(String worker) {
        return ops(worker, Op.class).stream().map(Desk::lineOf).toList();
    }

    private static String lineOf(Op op) {
        if (op instanceof Op.AuthorityChange it) {
            return it.authority() + " " + it.componentId();
        } else if (op instanceof Op.AddComponent it) {
            return "add " + it.componentId();
        } else if (op instanceof Op.RemoveComponent it) {
            return "remove " + it.componentId();
        }
        return op.getClass().getSimpleName();
    }
}
