package dev.tickwork.world.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.core.GameLoop;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.Lockstep;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.standard.PlayerOwnerCommandSender;
import dev.tickwork.world.standard.PlayerSignal;
import dev.tickwork.world.store.WorldConfig;
import game.Health;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlayerTest {
    private final Stage stage = new Stage(PlayerFactory.creator("Server", "Client"));
    private final List<String> trace = new ArrayList<>();
    private final Worker.Builder servers = Worker.builder().servePlayers(PlayerTest::player);

    private static EntityTemplate player(String workerId, Bytes name) {
        if (name.toUtf8().equals("banned")) {
            throw new IllegalArgumentException("not you");
        }
        return EntityTemplate.of("Player", Stage.at(-50), "Server")
                .add(Health.defaults().withTags(List.of(workerId, name.toUtf8())));
    }

    @AfterEach
    void close() {
        stage.close();
    }

    @Test
    void twoServersAndThreeClientsStartInAFewLines() {
        WorldConfig config = Stage.config().build();
        Snapshot snapshot = Snapshot.of(PlayerFactory.creator("Server", "Client"));
        Worker.Builder clients = Worker.builder().requestPlayer();

        try (Lockstep world = Lockstep.start(config, snapshot)) {
            world.join("Server", servers);
            world.join("Server", servers);
            List<Worker> players = Stream.generate(() -> world.join("Client", clients))
                    .limit(3)
                    .toList();
            world.stepFor(1);

            assertThat(players)
                    .extracting(client -> client.player().entityId().value())
                    .containsExactly(2L, 3L, 4L);
        }
    }

    @Test
    void clientAsksByHandWithItsOwnBytes() {
        stage.world.join("Server", servers);
        Worker client = stage.join("Client");
        client.player().onCreated(id -> trace.add("created " + id));
        EntityId id = stage.await(client.player().request(Bytes.ofUtf8("Ada")));

        assertThat(client.dispatcher().link(id).data(Health.TYPE).tags()).containsExactly("Client-1", "Ada");
        assertThat(stage.await(client.player().request(Bytes.EMPTY))).isEqualTo(id);
        assertThat(trace).containsExactly("created entity 2");
    }

    @Test
    void retriesAreBoundedAndEndInAnErrorTheClientSees() {
        Worker client = client();
        stage.world.stepFor(60);

        assertThat(trace).singleElement().asString().contains("AUTHORITY_LOST at attempt 5");
        assertThatThrownBy(() -> stage.await(client.player().request(Bytes.EMPTY)))
                .hasMessageContaining("Client-1 got no player");
    }

    @Test
    void refusalReachesTheClientWithoutARetry() {
        stage.world.join("Server", servers);
        Worker client = stage.world.join("Client", Worker.builder().requestPlayer(Bytes.ofUtf8("banned")));
        stage.steps(4);

        assertThat(client.player().failure()).endsWith("APPLICATION_ERROR at attempt 1: not you");
    }

    @Test
    void retriesToASlowServerNeverMakeTwoPlayers() {
        Worker server = stage.world.join("Server", Worker.builder().servePlayers((id, name) -> {
            trace.add("asked");
            return player(id, name);
        }));
        stage.world.setLatency(server, 400);
        Worker client = client();
        stage.world.stepFor(30);

        assertThat(trace).containsExactly("asked", "asked", "asked");
        assertThat(stage.entityCount()).isEqualTo(2);
        assertThat(client.player().entityId()).isEqualTo(Stage.SECOND);
    }

    @Test
    void threeMissedHeartbeatsInARowDeleteThePlayerAndTellItsClient() {
        stage.world.join("Server", servers);
        Worker client = client();
        stage.steps(10);
        client.loop().setPaused(true);
        stage.world.stepFor(16);
        client.loop().setPaused(false);
        stage.world.stepFor(5);
        client.loop().setPaused(true);
        stage.world.stepFor(18);
        assertThat(stage.entityCount()).isEqualTo(2);

        stage.world.stepFor(2);
        client.loop().setPaused(false);
        stage.steps(1);
        assertThat(stage.entityCount()).isEqualTo(1);
        assertThat(trace).singleElement().asString().contains("missed heartbeats");
        assertThat(client.player().entityId()).isNull();
    }

    @Test
    void deadPlayerGoesThoughNobodySeesItsHeartbeatAndItsServerDiesToo() {
        Worker west = stage.world.join("Server", Worker.builder());
        stage.world.join("Server", servers);
        Worker client = client();
        stage.steps(10);
        stage.world.crash(client);
        stage.world.stepFor(11);
        stage.world.crash(west);
        stage.world.stepFor(4);
        assertThat(stage.entityCount()).isEqualTo(2);

        stage.world.stepFor(2);
        assertThat(stage.entityCount()).isEqualTo(1);
    }

    @Test
    void cleanDisconnectDeletesAtOnceButOnlyTheOwnPlayer() {
        stage.world.join("Server", servers);
        Worker client = client();
        Worker other = client();
        stage.steps(10);
        PlayerOwnerCommandSender forger =
                new PlayerOwnerCommandSender(other.dispatcher().link());
        assertThat(stage.await(forger.sendLeaveCommand(client.player().entityId(), new PlayerSignal()))
                        .isSuccess())
                .isFalse();

        stage.world.leave(client);
        stage.steps(2);
        assertThat(stage.entityCount()).isEqualTo(2);
        assertThat(trace).isEmpty();
    }

    @Test
    void clientThatClosesAndReturnsAtOnceGetsANewPlayerAndOneThatCrashedItsOld() {
        stage.world.join("Server", servers);
        try (GameLoop loop = GameLoop.create()) {
            playAsAda(loop).close();
            assertThat(playAsAda(loop).player().entityId()).isEqualTo(new EntityId(3));

            stage.world.host().disconnect("ada", "crashed");
            loop.step(Lockstep.STEP);
            assertThat(playAsAda(loop).player().entityId()).isEqualTo(new EntityId(3));
        }
        assertThat(trace).containsExactly("created entity 2", "created entity 3", "created entity 3");
    }

    @Test
    void clientThatLeavesAndAsksAgainGetsANewPlayer() {
        stage.world.join("Server", servers);
        Worker client = client();
        stage.steps(10);
        client.player().leave();

        assertThat(stage.await(client.player().request(Bytes.EMPTY))).isEqualTo(new EntityId(3));
        assertThat(stage.entityCount()).isEqualTo(2);
        assertThat(trace).isEmpty();
    }

    private Worker playAsAda(GameLoop loop) {
        stage.world.host().tick(Lockstep.STEP);
        Worker ada =
                Worker.builder().requestPlayer().attach(loop, stage.world.host().connect("Client", "ada", Set.of()));
        ada.player().onCreated(id -> trace.add("created " + id));
        stage.world.host().tick(Lockstep.STEP);
        for (int step = 0; step < 10; step++) {
            loop.step(Lockstep.STEP);
            stage.steps(1);
        }
        return ada;
    }

    private Worker client() {
        Worker client = stage.world.join("Client", Worker.builder().requestPlayer());
        client.player().onFailure(trace::add);
        return client;
    }
}
