package dev.tickwork.world.worker;

import static dev.tickwork.world.worker.Stage.FIRST;
import static dev.tickwork.world.worker.Stage.eye;
import static dev.tickwork.world.worker.Stage.thing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.core.Behaviour;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.testing.Garbage;
import dev.tickwork.world.component.CommandOptions;
import dev.tickwork.world.component.CommandRequest;
import dev.tickwork.world.component.CommandResponse;
import dev.tickwork.world.component.Status;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Position;
import game.Amount;
import game.Health;
import game.HealthCommandReceiver;
import game.HealthCommandSender;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CommandTest {
    private static final Amount FIVE = new Amount(5);
    private static final CommandOptions LOCAL = CommandOptions.DEFAULT.withShortCircuit(true);

    private final Stage stage = new Stage(
            thing(-50),
            eye(),
            EntityTemplate.of("Secret", Stage.at(0), "Server").add(Health.defaults()));
    private final Worker server = stage.join("Server", Asking::new);
    private final Worker client = stage.join("Client");
    private final HealthCommandReceiver receiver =
            new HealthCommandReceiver(server.dispatcher().link(FIRST));
    private final HealthCommandSender sender =
            new HealthCommandSender(client.dispatcher().link());
    private final HealthCommandSender ownSender =
            new HealthCommandSender(server.dispatcher().link());
    private final List<CommandRequest<Amount, Amount>> held = new ArrayList<>();

    private static final class Asking extends Behaviour {
        @Require
        HealthCommandSender sender;
    }

    @AfterEach
    void close() {
        stage.close();
    }

    @Test
    void responseCarriesRequestPayloadAndContextAndFollowsTheHandlersUpdate() {
        receiver.onHealRequest(request -> {
            held.add(request);
            request.respond(new Amount(15));
            Stage.health(server).setCurrent(15);
        });
        List<Object> heard = new ArrayList<>();
        stage.await(sender.sendHealCommand(FIRST, FIVE, CommandOptions.DEFAULT.withContext("why"), response -> {
            heard.add(response);
            heard.add(client.dispatcher().link(FIRST).data(Health.TYPE).current());
        }));

        assertThat(heard)
                .containsExactly(
                        new CommandResponse<>(1, Status.SUCCESS, "", FIVE, Optional.of(new Amount(15)), "why"), 15);
        assertThat(held.get(0).callerWorkerId()).isEqualTo("Client-1");
        assertThat(held.get(0).callerAttributes()).containsExactly("Client", "workerId:Client-1");
        assertThatThrownBy(() -> held.get(0).fail("again")).hasMessageContaining("already been answered");
    }

    @Test
    void commandWithoutAHandlerFailsAtOnceAndSaysSo() {
        CompletableFuture<CommandResponse<Amount, Amount>> response =
                sender.sendHealCommand(FIRST, FIVE).toCompletableFuture();
        stage.steps(3);

        assertThat(response.getNow(null).status()).isEqualTo(Status.APPLICATION_ERROR);
        assertThat(response.getNow(null).message())
                .isEqualTo("Server-1 has no handler for game.Health.heal on entity 1");
    }

    @Test
    void eachFailureHasItsStatus() {
        receiver.onHealRequest(request -> request.fail("full"));
        EntityId secret = new EntityId(3);

        assertThat(stage.await(sender.sendHealCommand(FIRST, FIVE)))
                .extracting(CommandResponse::status, CommandResponse::message)
                .containsExactly(Status.APPLICATION_ERROR, "full");
        assertThat(statusOf(sender.sendHealCommand(new EntityId(9), FIVE))).isEqualTo(Status.NOT_FOUND);
        assertThat(statusOf(sender.sendHealCommand(Stage.SECOND, FIVE))).isEqualTo(Status.NOT_FOUND);
        assertThat(statusOf(sender.sendHealCommand(secret, FIVE))).isEqualTo(Status.PERMISSION_DENIED);
        assertThat(statusOf(ownSender.sendHealCommand(secret, FIVE))).isEqualTo(Status.AUTHORITY_LOST);
    }

    @Test
    void unansweredCommandTimesOutAfterFiveSecondsAndALateAnswerIsDropped() {
        receiver.onHealRequest(held::add);
        List<Status> heard = new ArrayList<>();
        sender.sendHealCommand(FIRST, FIVE, response -> heard.add(response.status()));

        assertThat(stage.world.stepUntil(() -> !heard.isEmpty(), 300)).isEqualTo(251);
        held.get(0).respond(FIVE);
        stage.steps(3);
        assertThat(heard).containsExactly(Status.TIMEOUT);
    }

    @Test
    void handoverOrDeletionBeforeTheAnswerIsAuthorityLost() {
        receiver.onHealRequest(held::add);
        Worker east = stage.join("Server");
        CompletionStage<CommandResponse<Amount, Amount>> moved = sender.sendHealCommand(FIRST, FIVE);
        CompletionStage<CommandResponse<Amount, Amount>> local = ownSender.sendHealCommand(FIRST, FIVE, LOCAL);
        stage.steps(2);
        stage.move(server, 50);
        assertThat(List.of(statusOf(moved), statusOf(local))).containsOnly(Status.AUTHORITY_LOST);

        new HealthCommandReceiver(east.dispatcher().link(FIRST))
                .onHealRequest(request -> east.dispatcher().worldCommands().delete(FIRST));
        assertThat(statusOf(sender.sendHealCommand(FIRST, FIVE))).isEqualTo(Status.AUTHORITY_LOST);
    }

    @Test
    void handlerThatThrowsIsAnInternalErrorThatKeepsItsSecrets() {
        receiver.onHealRequest(request -> {
            throw new IllegalStateException("password");
        });
        CompletionStage<CommandResponse<Amount, Amount>> sent = sender.sendHealCommand(FIRST, FIVE);

        assertThatThrownBy(() -> stage.steps(2)).hasMessage("password");
        assertThat(statusOf(sent)).isEqualTo(Status.INTERNAL_ERROR);
        assertThat(stage.await(sent).message())
                .contains("IllegalStateException")
                .doesNotContain("password");
    }

    @Test
    void shortCircuitIsOptInAndStillTimesOut() {
        receiver.onHealRequest(held::add);
        stage.world.setLatency(server, 1000);
        CompletionStage<CommandResponse<Amount, Amount>> remote = ownSender.sendHealCommand(FIRST, FIVE);
        CompletionStage<CommandResponse<Amount, Amount>> answered = ownSender.sendHealCommand(FIRST, FIVE, LOCAL);
        CompletionStage<CommandResponse<Amount, Amount>> ignored = ownSender.sendHealCommand(FIRST, FIVE, LOCAL);
        stage.steps(1);
        assertThat(held).hasSize(2);
        held.get(0).respond(FIVE);

        assertThat(statusOf(answered)).isEqualTo(Status.SUCCESS);
        assertThat(statusOf(ignored)).isEqualTo(Status.TIMEOUT);
        assertThat(remote.toCompletableFuture()).isNotDone();
    }

    @Test
    void endOfTheConnectionAnswersWhatIsPendingAndWhatFollows() {
        CompletionStage<CommandResponse<Amount, Amount>> pending = sender.sendHealCommand(FIRST, FIVE);
        stage.world.host().disconnect(client.id(), "cut");

        assertThat(stage.await(pending).message()).isEqualTo("the connection has ended: cut");
        assertThat(statusOf(sender.sendHealCommand(FIRST, FIVE))).isEqualTo(Status.INTERNAL_ERROR);
        client.close();
        assertThatThrownBy(() -> sender.sendHealCommand(FIRST, FIVE)).hasMessageContaining("is closed");
    }

    @Test
    void responseCallbacksAreReleasedOnTheResponseAndOnDisabling() {
        receiver.onHealRequest(held::add);
        Asking asking = Stage.on(server, Asking.class);
        Reference<?> answered = sendWithCallback(asking.sender, new EntityId(9));
        Reference<?> dropped = sendWithCallback(asking.sender, FIRST);
        stage.steps(3);
        assertThat(Garbage.isCollected(answered)).isTrue();

        asking.setEnabled(false);
        assertThat(Garbage.isCollected(dropped)).isTrue();
    }

    @Test
    void worldCommandsAreTyped() {
        WorldCommandSender world = server.dispatcher().worldCommands();
        EntityId first = stage.await(world.reserveIds(2)).orElseThrow();

        assertThat(first).isEqualTo(new EntityId(4));
        assertThat(stage.await(world.create(thing(1))).orElseThrow()).isEqualTo(new EntityId(6));
        assertThat(server.objectOf(new EntityId(6))).isNotNull();
        assertThat(stage.await(world.createAs(first, thing(2))).orElseThrow()).isEqualTo(first);
        assertThat(statusOf(world.createAs(first, thing(3)))).isEqualTo(Status.APPLICATION_ERROR);
        assertThat(stage.await(world.withContext(7).count(Constraint.component(Health.TYPE))))
                .extracting(CommandResponse::orElseThrow, CommandResponse::context)
                .containsExactly(4, 7);
        assertThat(stage.await(world.query(Query.of(Constraint.entity(first))))
                        .orElseThrow()
                        .entities())
                .isEqualTo(Map.of(first, thing(2).toEntity()));
        assertThat(statusOf(client.dispatcher().worldCommands().delete(first))).isEqualTo(Status.PERMISSION_DENIED);
    }

    @Test
    void dispatcherNeedsNoLoop() {
        List<String> trace = new ArrayList<>();
        stage.world.leave(client);
        try (Dispatcher dispatcher = new Dispatcher(stage.world.host().connect("Client"))) {
            dispatcher.onEntityAdded(link -> trace.add("added " + link.entityId()));
            dispatcher.onEntityRemoved(id -> trace.add("removed " + id));
            dispatcher.onComponentAdded(
                    Health.TYPE,
                    link -> trace.add("health " + link.data(Health.TYPE).current()));
            dispatcher.onComponentRemoved(
                    Health.TYPE,
                    id -> trace.add(
                            "last " + dispatcher.link(id).data(Health.TYPE).current()));
            dispatcher.onAuthorityGained(Position.TYPE, link -> trace.add("writes " + link.entityId()));
            stage.steps(1);
            dispatcher.receive(0.02);
        }

        assertThat(trace)
                .containsExactly(
                        "added entity 1",
                        "health 10",
                        "added entity 2",
                        "writes entity 2",
                        "last 10",
                        "removed entity 1",
                        "removed entity 2");
    }

    private <Q, R> Status statusOf(CompletionStage<CommandResponse<Q, R>> sent) {
        return stage.await(sent).status();
    }

    private static Reference<?> sendWithCallback(HealthCommandSender from, EntityId target) {
        List<Object> heard = new ArrayList<>();
        from.sendHealCommand(target, FIVE, heard::add);
        return new WeakReference<>(heard);
    }
}
