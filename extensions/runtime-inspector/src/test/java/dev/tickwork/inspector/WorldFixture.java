package dev.tickwork.inspector;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.FieldWriter;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.LocalWorld;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.store.Permission;
import dev.tickwork.world.store.WorldConfig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;

/** A world of two regions, west and east, with an inspector on a free port. A test ticks it by hand. */
abstract class WorldFixture {
    static final int CHEST = 1000;

    private static final Schema SCHEMA = Schema.parse(Map.of("chest.schema", """
            package loot;
            enum Metal { IRON = 1; GOLD = 2; }
            type Spot { float x = 1; float y = 2; }
            type Lock { option<int32> code = 1; option<bool> jammed = 2; }
            component Chest {
              id = 1000;
              string label = 1;
              Metal metal = 2;
              uint64 coins = 3;
              EntityId guard = 4;
              option<Spot> hinge = 5;
              list<Lock> locks = 6;
              map<string, double> weights = 7;
              bytes seal = 8;
              option<string> curse = 9;
              Entity mimic = 10;
            }
            """));

    LocalWorld world;
    Inspector inspector;
    Client client;

    void start(List<Entity> entities) {
        Map<EntityId, Entity> byId = new HashMap<>();
        entities.forEach(entity -> byId.put(new EntityId(byId.size() + 1), entity));
        WorldConfig config = WorldConfig.builder(SCHEMA)
                .workerType("Server", Permission.values())
                .workerType("Client")
                .loadBalancer("Server", LoadBalancer.grid(2, 1, 200, 100, 0))
                .build();
        world = LocalWorld.start(config, new Snapshot(byId, new EntityId(byId.size() + 1)));
        inspector = WorldInspector.attach(world, 0);
        client = new Client(inspector);
    }

    Connection join(String type) {
        Connection worker = world.connect(type);
        world.tick(1);
        return worker;
    }

    void move(Connection writer, long id, double x) {
        Bytes update =
                new Position.Update().withCoords(new Coordinates(x, 0, 0)).toBytes();
        send(writer, new Message.Update(new EntityId(id), Position.ID, Message.Update.ANY_EPOCH, update));
    }

    void send(Connection worker, Message message) {
        worker.send(message);
        worker.flush();
        world.tick(1);
    }

    static EntityTemplate at(String type, double x) {
        return EntityTemplate.of(type, new Coordinates(x, 0, 0), "Server");
    }

    static Entity withChest(EntityTemplate template, Consumer<FieldWriter> fields) {
        Map<Integer, Bytes> components = new HashMap<>(template.toEntity().components());
        components.put(CHEST, encode(fields));
        return new Entity(components);
    }

    static Bytes encode(Consumer<FieldWriter> fields) {
        WireWriter out = new WireWriter();
        fields.accept(new FieldWriter(out));
        return out.toBytes();
    }

    @AfterEach
    void closeWorld() {
        if (inspector != null) {
            inspector.close();
            world.close();
        }
    }
}
