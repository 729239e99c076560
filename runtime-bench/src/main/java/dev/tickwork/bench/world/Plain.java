package dev.tickwork.bench.world;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.PlayerHeartbeat;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.store.Inspection;
import dev.tickwork.world.store.Store;
import dev.tickwork.world.store.WorldConfig;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A store with entities strewn evenly over a square, one to 100 square units. Four servers write them, and every 200th
 * carries the query of a client, a sphere that holds about 100. Each tick, another tenth takes a step.
 */
final class Plain {
    static final int ENTITIES_PER_CLIENT = 200;

    private static final int GROUPS = 10;
    private static final double AREA_PER_ENTITY = 100;
    private static final double RADIUS = Math.sqrt(100 * AREA_PER_ENTITY / Math.PI);
    private static final double STRIDE = 1.5;
    private static final long TICK_NANOS = 33_000_000;

    final Store store;

    /** One list for each tick of a cycle, in which each group steps out and later back. */
    private final List<List<Message.Update>> moves = new ArrayList<>();

    /** The entities of each move are written by these workers, as a server knows without asking. */
    private final List<String[]> writers = new ArrayList<>();

    private int tick;

    Plain(int entities) {
        double side = Math.sqrt(entities * AREA_PER_ENTITY);
        WorldConfig config = WorldConfig.builder(Schema.standard())
                .workerType("Server")
                .workerType("Client")
                .loadBalancer("Server", LoadBalancer.grid(2, 2, side, side, 2 * STRIDE))
                .build();
        store = Store.create(config, strew(entities, side));
        IntStream.range(0, 4).forEach(server -> store.connect("server" + server, "Server", Set.of()));
        IntStream.range(0, entities / ENTITIES_PER_CLIENT)
                .forEach(client -> store.connect("client" + client, "Client", Set.of()));
        rest();
    }

    /** Encodes the moves ahead, since that is the senders' work. */
    Plain planMoves() {
        IntStream.range(0, 2 * GROUPS).forEach(unused -> moves.add(new ArrayList<>()));
        Random random = new Random(2);
        int[] groups = random.ints(store.entityCount(), 0, GROUPS).toArray();
        double[] headings = random.doubles(store.entityCount(), 0, 2 * Math.PI).toArray();
        for (int turn = 0; turn < moves.size(); turn++) {
            List<String> ids = new ArrayList<>();
            double stride = turn < GROUPS ? STRIDE : 0;
            for (int index = 0; index < groups.length; index++) {
                if (groups[index] == turn % GROUPS) {
                    EntityId id = new EntityId(index + 1L);
                    Inspection.EntityState entity = requireNonNull(store.entity(id));
                    Coordinates to = new Coordinates(
                            entity.x() + stride * Math.cos(headings[index]),
                            0,
                            entity.z() + stride * Math.sin(headings[index]));
                    moves.get(turn)
                            .add(new Message.Update(
                                    id,
                                    Position.ID,
                                    1,
                                    new Position.Update().withCoords(to).toBytes()));
                    ids.add(requireNonNull(entity.writer(Position.ID)));
                }
            }
            writers.add(ids.toArray(String[]::new));
        }
        return this;
    }

    /** Takes one tick's moves, and gives every worker's ops. */
    Map<String, List<Op>> step() {

        List<Message.Update> updates = moves.get(tick);
        String[] senders = writers.get(tick);
        for (int index = 0; index < senders.length; index++) {
            store.receive(senders[index], updates.get(index));
        }
        tick = (tick + 1) % moves.size();
        return rest();
    }

    Map<String, List<Op>> rest() {
        return store.tick(store.now() + TICK_NANOS);
    }

    private static Snapshot strew(int entities, double side) {
        Random random = new Random(1);
        Entity common = template().toEntity();
        Map<EntityId, Entity> all = new TreeMap<>();
        for (int index = 0; index < entities; index++) {
            Position position = new Position(
                    new Coordinates((random.nextDouble() - 0.5) * side, 0, (random.nextDouble() - 0.5) * side));
            Entity kind = index % ENTITIES_PER_CLIENT == 0 ? player("client" + index / ENTITIES_PER_CLIENT) : common;
            Map<Integer, Bytes> components = new HashMap<>(kind.components());
            components.put(Position.ID, Position.CODEC.encode(position));
            components.put(Metadata.ID, Metadata.CODEC.encode(new Metadata("Animal")));
            all.put(new EntityId(index + 1L), new Entity(components));
        }
        return new Snapshot(all, new EntityId(entities + 1L));
    }

    private static EntityTemplate template() {
        return EntityTemplate.of("Animal", Coordinates.defaults(), "Server").readableBy("Client");
    }

    private static Entity player(String client) {
        return template()
                .add(new PlayerHeartbeat(), Access.workerId(client))
                .interest(PlayerHeartbeat.TYPE, Query.of(Constraint.relativeSphere(RADIUS)))
                .toEntity();
    }
}
