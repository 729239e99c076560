package dev.tickwork.world.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.component.Status;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.protocol.WorkerIdentity;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.query.QueryResult;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.CreatePlayerRequest;
import dev.tickwork.world.standard.CreatePlayerResponse;
import dev.tickwork.world.standard.EntityAcl;
import dev.tickwork.world.standard.PlayerCreator;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.TransformState;
import dev.tickwork.world.store.Permission;
import dev.tickwork.world.store.WorldConfig;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Connection} must do. A transport's test extends this and says how to host a world. It uses only
 * built-in components, and waits by ticking, so it suits transports that deliver on other threads.
 */
public abstract class ConnectionContract {
    /** A running world behind the transport under test. */
    public interface Host extends AutoCloseable {
        /** Connects a worker, or throws with the store's reason in the message. */
        Connection connect(String workerType, String workerId);

        /** Lets the world advance by about one tick, and things in flight make progress. */
        void tick();

        /** Ends a connection from the world's side. */
        void kick(String workerId, String reason);

        @Override
        void close();
    }

    private static final int PATIENCE = 2000;
    private static final EntityId THING = new EntityId(1);
    private static final EntityId EYE = new EntityId(2);

    private Host host;
    private final Map<Connection, Deque<Op>> inboxes = new HashMap<>();

    protected abstract Host start(WorldConfig config, Snapshot snapshot) throws Exception;

    @BeforeEach
    protected final void startWorld() throws Exception {
        WorldConfig config = WorldConfig.builder(Schema.standard())
                .workerType("Server", Permission.values())
                .workerType("Client")
                .build();
        EntityTemplate eye = EntityTemplate.of("Eye", Coordinates.defaults(), "Client")
                .interest(Position.TYPE, Query.of(Constraint.entity(THING)));
        host = start(config, Snapshot.of(thing(), eye));
    }

    @AfterEach
    protected final void stopWorld() {
        inboxes.keySet().forEach(Connection::close);
        host.close();
    }

    @Test
    public void workerKnowsWhoItIs() {
        Connection server = connect("Server", "s1");
        assertThat(server.worker()).isEqualTo(new WorkerIdentity("s1", "Server", Set.of("Server", "workerId:s1")));
        assertThat(server.schema().fingerprint()).isEqualTo(Schema.standard().fingerprint());
        assertThat(server.isConnected()).isTrue();
    }

    @Test
    public void unknownTypeAndTakenIdAreRefusedByName() {
        connect("Server", "s1");
        assertThatThrownBy(() -> host.connect("Wizard", "w1")).hasMessageContaining("Wizard");
        assertThatThrownBy(() -> host.connect("Server", "s1")).hasMessageContaining("s1");
    }

    @Test
    public void entityEntersAsOneWholeBatch() {
        Connection server = connect("Server", "s1");
        await(server, Op.AddEntity.class);
        List<Op> rest = List.copyOf(inboxes.get(server));
        assertThat(rest.subList(0, 5))
                .containsExactlyElementsOf(thing().toEntity().components().entrySet().stream()
                        .map(entry -> new Op.AddComponent(THING, entry.getKey(), entry.getValue()))
                        .toList());
        assertThat(rest.subList(5, rest.size()))
                .containsExactlyElementsOf(Stream.of(EntityAcl.ID, Position.ID, TransformState.ID, PlayerCreator.ID)
                        .map(id -> new Op.AuthorityChange(THING, id, Authority.AUTHORITATIVE, 1))
                        .toList());
    }

    @Test
    public void updatesArriveInOrderAndUnchanged() {
        Connection server = writer("s1");
        Connection client = viewer();
        List<Op> sent = new ArrayList<>();
        for (int step = 1; step <= 100; step++) {
            Bytes update = step % 2 == 0
                    ? pose(step * -999)
                    : new TransformState.Update().withY(step).toBytes();
            server.send(new Message.Update(THING, TransformState.ID, 1, update));
            sent.add(new Op.Update(THING, TransformState.ID, update));
        }
        server.flush();
        for (Op expected : sent) {
            assertThat(await(client, Op.Update.class)).isEqualTo(expected);
        }
    }

    @Test
    public void nothingLeavesBeforeFlush() {
        Connection server = writer("s1");
        Connection client = viewer();
        server.send(new Message.Update(THING, TransformState.ID, 1, pose(1)));
        client.send(new Message.DeleteEntity(1, THING));
        client.flush();
        assertThat(await(client, Op.Response.class).status()).isEqualTo(Status.PERMISSION_DENIED);
        host.tick();
        assertThat(client.receive()).isEmpty();
        server.flush();
        assertThat(await(client, Op.Update.class).update()).isEqualTo(pose(1));
    }

    @Test
    public void updateWithoutAuthorityIsCorrected() {
        Connection client = viewer();
        client.send(new Message.Update(THING, TransformState.ID, Message.Update.ANY_EPOCH, pose(5)));
        client.flush();
        assertThat(await(client, Op.ResetComponent.class))
                .isEqualTo(new Op.ResetComponent(THING, TransformState.ID, pose(0)));
    }

    @Test
    public void commandGoesToTheWriterAndItsAnswerComesBack() {
        Connection server = writer("s1");
        Connection client = viewer();
        Bytes payload = ask(client);
        Op.Request request = await(server, Op.Request.class);
        assertThat(request)
                .isEqualTo(new Op.Request(request.requestId(), THING, PlayerCreator.ID, 0, payload, client.worker()));
        Bytes answer = CreatePlayerResponse.CODEC.encode(new CreatePlayerResponse(EYE));
        server.send(new Message.Answer(request.requestId(), Status.SUCCESS, "", answer));
        server.flush();
        assertThat(await(client, Op.Response.class)).isEqualTo(new Op.Response(7, Status.SUCCESS, "", answer));
    }

    @Test
    public void worldCommandsAreAnsweredInOrder() {
        Connection server = writer("s1");
        server.send(new Message.ReserveIds(1, 10));
        server.send(new Message.CreateEntity(2, thing().toEntity(), new EntityId(5), "key"));
        server.send(new Message.DeleteEntity(3, THING));
        server.send(new Message.QueryEntities(4, Query.of(Constraint.component(PlayerCreator.TYPE)), false));
        server.flush();
        for (long id : new long[] {3, 5, 1}) {
            assertThat(new WireReader(await(server, Op.Response.class).payload()).readVarint())
                    .isEqualTo(id);
        }
        assertThat(QueryResult.fromBytes(await(server, Op.Response.class).payload()))
                .isEqualTo(new QueryResult(1, Map.of(new EntityId(5), thing().toEntity())));
    }

    @Test
    public void whatWasSentBeforeClosingCountsAndAuthorityMovesOn() {
        Connection first = writer("s1");
        Connection second = connect("Server", "s2");
        first.send(new Message.Update(THING, TransformState.ID, 1, pose(9)));
        first.close();
        first.close();
        assertThat(first.isConnected()).isFalse();
        assertThat(await(first, Op.Disconnected.class).reason()).isNotEmpty();
        await(second, Op.AddEntity.class);
        assertThat(inboxes.get(second))
                .contains(
                        new Op.AddComponent(THING, TransformState.ID, pose(9)),
                        new Op.AuthorityChange(THING, TransformState.ID, Authority.AUTHORITATIVE, 2));
    }

    @Test
    public void kickedWorkerHearsOnceAndItsCallersAreAnswered() {
        Connection server = writer("s1");
        Connection client = viewer();
        ask(client);
        await(server, Op.Request.class);
        host.kick("s1", "for the test");
        assertThat(await(server, Op.Disconnected.class).reason()).contains("for the test");
        assertThat(inboxes.get(server)).isEmpty();
        assertThat(server.isConnected()).isFalse();
        server.send(new Message.DeleteEntity(1, THING));
        server.flush();
        assertThat(await(client, Op.Response.class).status()).isEqualTo(Status.AUTHORITY_LOST);
        assertThat(server.receive()).isEmpty();
        assertThat(writer("s1").isConnected()).isTrue();
    }

    private static EntityTemplate thing() {
        return EntityTemplate.of("Thing", Coordinates.defaults(), "Server")
                .add(TransformState.defaults(), "Server")
                .add(new PlayerCreator(), "Server")
                .readableBy("Client");
    }

    private static Bytes pose(int value) {
        return TransformState.CODEC.encode(new TransformState(value, value, value, value));
    }

    private static Bytes ask(Connection client) {
        Bytes payload = CreatePlayerRequest.CODEC.encode(new CreatePlayerRequest(Bytes.ofUtf8("é".repeat(40_000))));
        client.send(new Message.Command(7, THING, PlayerCreator.ID, 0, payload, 60_000));
        client.flush();
        return payload;
    }

    private Connection connect(String type, String id) {
        Connection connection = host.connect(type, id);
        inboxes.put(connection, new ArrayDeque<>());
        return connection;
    }

    private Connection writer(String id) {
        return admitted(connect("Server", id));
    }

    private Connection viewer() {
        return admitted(connect("Client", "c1"));
    }

    private Connection admitted(Connection connection) {
        await(connection, Op.AuthorityChange.class);
        inboxes.get(connection).clear();
        return connection;
    }

    /** Takes ops up to and including the next of a class. */
    private <T extends Op> T await(Connection connection, Class<T> kind) {
        Deque<Op> inbox = inboxes.get(connection);
        for (int tick = 0; tick < PATIENCE; tick++) {
            inbox.addAll(connection.receive());
            while (!inbox.isEmpty()) {
                Op op = inbox.remove();
                if (kind.isInstance(op)) {
                    return kind.cast(op);
                }
            }
            host.tick();
        }
        throw new AssertionError(connection.worker().id() + " got no " + kind.getSimpleName());
    }
}
