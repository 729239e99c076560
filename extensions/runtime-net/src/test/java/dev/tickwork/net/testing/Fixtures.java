package dev.tickwork.net.testing;

import dev.tickwork.net.RemoteWorld;
import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.WorldServer;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.PlayerCreator;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.TransformState;
import dev.tickwork.world.store.Permission;
import dev.tickwork.world.store.WorldConfig;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** A world of one thing, which a server writes and the workers {@code a}, {@code b} and {@code c} watch. */
public final class Fixtures {
    public static final Schema SCHEMA = Schema.standard();
    public static final EntityId THING = new EntityId(1);
    public static final WorldConfig WORLD = WorldConfig.builder(SCHEMA)
            .workerType("Server", Permission.values())
            .workerType("Client")
            .build();

    private Fixtures() {}

    public static EntityTemplate thing() {
        return EntityTemplate.of("Thing", Coordinates.defaults(), "Server")
                .add(new Metadata("Thing"), "Server")
                .add(TransformState.defaults(), "Server")
                .add(new PlayerCreator(), "Server")
                .readableBy("Client")
                .persistent();
    }

    public static Snapshot snapshot() {
        return Snapshot.of(thing(), eye("a"), eye("b"), eye("c"));
    }

    public static ServerConfig.Builder config() {
        return ServerConfig.builder(WORLD).port(0).tickRate(200);
    }

    public static WorldServer start(ServerConfig.Builder config) throws IOException {
        return WorldServer.start(config.build(), snapshot());
    }

    public static RemoteWorld remote(WorldServer server) {
        return remote(server.address().getPort());
    }

    public static RemoteWorld remote(int port) {
        return RemoteWorld.at("localhost", port, SCHEMA);
    }

    public static List<String> workerIds(WorldServer server) {
        return server.inspect(world ->
                world.workers().stream().map(worker -> worker.identity().id()).toList());
    }

    public static Bytes pose(int x) {
        return TransformState.CODEC.encode(new TransformState(x, 0, 0, 0));
    }

    public static Message move(int x) {
        return new Message.Update(THING, TransformState.ID, Message.Update.ANY_EPOCH, pose(x));
    }

    /** An update of a little more than this many bytes. */
    public static Message rename(int bytes) {
        return new Message.Update(
                THING, Metadata.ID, Message.Update.ANY_EPOCH, Metadata.CODEC.encode(new Metadata("x".repeat(bytes))));
    }

    public static void send(Connection connection, Message... messages) {
        List.of(messages).forEach(connection::send);
        connection.flush();
    }

    /** Connects, and waits for the first view. */
    public static Connection join(RemoteWorld world, String type, String id) {
        Connection connection = world.connect(type, id);
        await(connection, Op.AddEntity.class);
        return connection;
    }

    /** Waits for an op of this class. The rest of its batch is dropped. */
    public static <T extends Op> T await(Connection connection, Class<T> kind) {
        return kind.cast(receiveUntil(connection, kind::isInstance).stream()
                .filter(kind::isInstance)
                .findFirst()
                .orElseThrow());
    }

    public static List<Op> receiveUntil(Connection connection, Predicate<Op> wanted) {
        List<Op> all = new ArrayList<>();
        eventually(connection.worker().id() + " gets the op", () -> {
            List<Op> ops = connection.receive();
            all.addAll(ops);
            return ops.stream().anyMatch(wanted);
        });
        return all;
    }

    /** Shows that the world still carries an update from one to the other. */
    public static void requireRelay(Connection writer, Connection viewer, int x) {
        send(writer, move(x));
        receiveUntil(viewer, new Op.Update(THING, TransformState.ID, pose(x))::equals);
    }

    public static void eventually(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Waited in vain until " + what);
            }
            pause();
        }
    }

    public static void pause() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }

    private static EntityTemplate eye(String workerId) {
        return EntityTemplate.of("Eye", Coordinates.defaults(), "workerId:" + workerId)
                .interest(Position.TYPE, Query.of(Constraint.entity(THING)))
                .persistent();
    }
}
