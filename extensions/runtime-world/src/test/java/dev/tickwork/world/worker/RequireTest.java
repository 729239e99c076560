package dev.tickwork.world.worker;

import static dev.tickwork.world.worker.Stage.FIRST;
import static dev.tickwork.world.worker.Stage.eye;
import static dev.tickwork.world.worker.Stage.health;
import static dev.tickwork.world.worker.Stage.on;
import static dev.tickwork.world.worker.Stage.thing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.Component;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.core.collision.TriggerListener;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.Lockstep;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.ComponentInterest;
import dev.tickwork.world.standard.InterestWriter;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.store.WorldConfig;
import game.Amount;
import game.Health;
import game.HealthCommandReceiver;
import game.HealthCommandSender;
import game.HealthReader;
import game.HealthWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnusedVariable") // Some fields are there only to be refused.
class RequireTest {
    private final List<String> trace = new ArrayList<>();
    private final Stage stage = new Stage(
            thing(-50), eye(), thing(50).add(new Metadata("Anchor")), thing(-50).add(new Metadata("Anchor")));

    private class Writing extends Behaviour implements TriggerListener {
        @Require
        HealthWriter health;

        @Require
        HealthCommandSender sender;

        @Require
        WorldCommandSender world;

        @Require
        EntityId id;

        @Require
        Worker worker;

        @Override
        protected void onEnable() {
            trace.add(worker.id() + " enables " + id + " at " + health.data().current());
            health.onCurrentChanged(current -> trace.add(worker.id() + " hears " + current));
        }

        @Override
        protected void onDisable() {
            trace.add(worker.id() + " disables at " + health.data().current());
        }

        @Override
        public void onTriggerEnter(Collider other) {
            trace.add("trigger with " + health);
        }
    }

    @WorkerType("Client")
    private static class Reading extends Behaviour {
        @Require
        private HealthReader health;
    }

    @DontAutoEnable
    private final class Shy extends Writing {}

    @AfterEach
    void close() {
        stage.close();
    }

    @Test
    void behaviourFollowsAuthorityAndStillReadsInOnDisable() {
        Worker west = stage.join("Server", Writing::new);
        Worker east = stage.join("Server", Writing::new);
        HealthWriter kept = on(west, Writing.class).health;
        kept.setCurrent(7);
        stage.move(west, 50);
        on(east, Writing.class).health.setCurrent(3);
        stage.steps(2);

        assertThat(trace)
                .containsExactly(
                        "Server-1 enables entity 1 at 10",
                        "Server-1 hears 7",
                        "Server-1 disables at 7",
                        "Server-2 enables entity 1 at 7",
                        "Server-2 hears 3");
        Writing lost = on(west, Writing.class);
        assertThat(Arrays.asList(lost.health, lost.sender, lost.world, lost.id, lost.worker))
                .containsOnlyNulls();
        assertThat(kept.isValid()).isFalse();
        assertThatThrownBy(kept::data).hasMessageContaining("entity 1 is no longer valid");
    }

    @Test
    void userCanAskWhyABehaviourIsDisabled() {
        Worker server = stage.join("Server", Reading::new, Writing::new, Shy::new);
        Worker client = stage.join("Client", Reading::new, Writing::new);

        assertThat(server.whyDisabled(on(server, Writing.class))).isEmpty();
        assertThat(client.whyDisabled(on(client, Reading.class))).isEmpty();
        assertThat(server.whyDisabled(on(server, Reading.class)))
                .containsExactly("it is for workers of type Client, and Server-1 is of type Server");
        assertThat(server.whyDisabled(on(server, Shy.class)))
                .containsExactly("it is held off, by hand or by @DontAutoEnable");
        client.objectOf(FIRST).setActive(false);
        assertThat(client.whyDisabled(on(client, Writing.class)))
                .containsExactly(
                        "the field 'health' needs authority over game.Health of entity 1, which Client-1 does not have",
                        "its object is not active");
    }

    @Test
    void holdingOffOutlastsHandovers() {
        Worker west = stage.join("Server", Shy::new);
        Worker east = stage.join("Server", Shy::new);
        east.setHeldOff(on(east, Shy.class), false);
        assertThat(trace).isEmpty();

        stage.move(west, 50);
        on(east, Shy.class).setEnabled(false);
        stage.move(east, -50);
        stage.move(west, 50);
        assertThat(trace).containsExactly("Server-2 enables entity 1 at 10", "Server-2 disables at 10");

        on(east, Shy.class).setEnabled(true);
        assertThat(trace).endsWith("Server-2 enables entity 1 at 10");
    }

    @Test
    void callbacksAreDroppedHoweverTheBehaviourIsDisabled() {
        Worker server = stage.join("Server", Writing::new);
        Writing writing = on(server, Writing.class);
        writing.setEnabled(false);
        writing.setEnabled(true);
        writing.gameObject().setActive(false);
        writing.gameObject().setActive(true);
        trace.clear();
        writing.health.setCurrent(1);
        stage.steps(2);
        writing.destroy();
        health(server).setCurrent(2);
        stage.steps(2);

        assertThat(trace).containsExactly("Server-1 hears 1", "Server-1 disables at 1");
    }

    @Test
    void senderWorksAfterItsBehaviourIsEnabledAgain() {
        Worker west = stage.join("Server", Writing::new);
        Worker east = stage.join("Server");
        stage.move(west, 50);
        stage.move(east, -50);
        new HealthCommandReceiver(west.dispatcher().link(FIRST))
                .onHealRequest(request -> request.respond(request.payload()));

        assertThat(stage.await(on(west, Writing.class).sender.sendHealCommand(FIRST, new Amount(4)))
                        .response())
                .contains(new Amount(4));
    }

    @Test
    void triggersStillArriveWhileRequirementsAreUnmet() {
        stage.join("Server");
        Worker client = stage.join("Client", Writing::new);
        client.objectOf(FIRST).addComponent(new SphereCollider(1)).setTrigger(true);
        GameObject other = client.loop().createObject("Other");
        other.transform().setPosition(-50, 0, 0);
        other.addComponent(new SphereCollider(1));
        stage.steps(1);

        assertThat(trace).containsExactly("trigger with null");
    }

    @Test
    void behaviourAddedLaterToAChildIsGovernedToo() {
        Worker server = stage.join("Server");
        Writing late = server.objectOf(FIRST).createChild("Arm").addComponent(new Writing());

        assertThat(trace).containsExactly("Server-1 enables entity 1 at 10");
        assertThat(EntityObject.of(late).data(Health.TYPE).map(Health::current)).contains(10);
    }

    @Test
    void componentThatLeavesAndReturnsGivesAWorkingReader() {
        Worker server = stage.join("Server");
        Worker client = stage.join("Client", Reading::new);
        Reading reading = on(client, Reading.class);
        InterestWriter interest = new InterestWriter(client.dispatcher().link(Stage.SECOND));
        Map<Integer, ComponentInterest> whole = interest.data().componentInterest();
        Query narrow = Query.of(Constraint.entity(FIRST)).returning(Metadata.TYPE);
        interest.setComponentInterest(Map.of(Position.ID, new ComponentInterest(List.of(narrow.toData()))));
        stage.steps(2);
        assertThat(client.whyDisabled(reading))
                .containsExactly(
                        "the field 'health' needs game.Health of entity 1, which is not in the view of Client-1");

        interest.setComponentInterest(whole);
        stage.steps(2);
        reading.health.onCurrentChanged(current -> trace.add("now " + current));
        health(server).setCurrent(5);
        stage.steps(2);
        assertThat(trace).containsExactly("now 5");
    }

    private static final class Wrong extends Behaviour {
        @Require
        Health data;
    }

    private static final class Fixed extends Behaviour {
        @Require
        final HealthReader health = null;
    }

    private static final class Passive extends Component {
        @Require
        HealthReader health;
    }

    @WorkerType("Server")
    private static final class Loose extends Behaviour {
        @Require
        HealthCommandSender sender;
    }

    @Test
    void wrongFieldIsAnErrorWhenTheBehaviourIsAdded() {
        Worker client = stage.join("Client");
        GameObject thing = client.objectOf(FIRST);
        Wrong wrong = new Wrong();

        assertThatThrownBy(() -> thing.addComponent(wrong))
                .hasMessageContainingAll("Wrong on 'Thing'", "field 'data' is of type Health");
        assertThat(wrong.isEnabled()).isFalse();
        assertThat(client.whyDisabled(wrong)).singleElement().asString().contains("field 'data'");
        assertThatThrownBy(() -> thing.addComponent(new Fixed())).hasMessageContaining("neither static nor final");
        assertThatThrownBy(() -> thing.addComponent(new Passive())).hasMessageContaining("only a Behaviour");
        assertThatThrownBy(() -> client.loop().createObject("Menu").addComponent(new Reading()))
                .hasMessageContaining("needs an entity");
    }

    @Test
    void componentThatTheWorldDoesNotKnowIsAnErrorAtOnce() {
        WorldConfig bare =
                WorldConfig.builder(Schema.standard()).workerType("Server").build();
        try (Lockstep world = Lockstep.start(bare, Snapshot.EMPTY)) {
            GameObject object = world.join("Server", Worker.builder()).loop().createObject("Loose");

            assertThatThrownBy(() -> object.addComponent(new Loose()))
                    .hasMessageContaining("unknown component game.Health");
        }
    }

    @Test
    void lostConnectionEmptiesTheLoopAndANewWorkerRefillsIt() {
        Worker first = stage.join("Server", Writing::new);
        Loose loose = first.loop().createObject("Loose").addComponent(new Loose());
        first.dispatcher().onDisconnect(trace::add);
        stage.world.host().disconnect(first.id(), "cut");
        stage.steps(1);
        assertThat(trace).endsWith("Server-1 disables at 10", "cut");
        assertThat(first.loop().rootObjects()).containsExactly(loose.gameObject());
        assertThat(first.whyDisabled(loose)).containsExactly("the connection has ended: cut");

        Worker second = stage.world.join("Server", Worker.builder(), first.loop());
        assertThat(loose.isEnabled()).isTrue();
        assertThat(loose.sender.isValid()).isTrue();
        assertThat(Worker.of(first.loop())).isSameAs(second);
        assertThatThrownBy(() -> stage.world.join("Server", Worker.builder(), first.loop()))
                .hasMessageContaining("already has worker Server-2");
    }
}
