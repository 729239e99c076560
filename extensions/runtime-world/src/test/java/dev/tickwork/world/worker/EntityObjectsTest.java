package dev.tickwork.world.worker;

import static dev.tickwork.world.worker.Stage.FIRST;
import static dev.tickwork.world.worker.Stage.eye;
import static dev.tickwork.world.worker.Stage.health;
import static dev.tickwork.world.worker.Stage.thing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.SceneSource;
import dev.tickwork.testing.Allocation;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.ComponentInterest;
import dev.tickwork.world.standard.EntityAclWriter;
import dev.tickwork.world.standard.InterestWriter;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.Position;
import game.Amount;
import game.Health;
import game.HealthReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntityObjectsTest {
    private final List<String> trace = new ArrayList<>();
    private final Stage stage = new Stage(thing(-50), eye());

    private final class Listening extends Behaviour {
        @Require
        HealthReader health;

        @Override
        protected void awake() {
            trace.add("awake at " + transform().position().x());
        }

        @Override
        protected void onEnable() {
            health.onHurtEvent(hurt -> trace.add("hurt " + hurt.value()));
        }

        @Override
        protected void onDestroy() {
            trace.add("destroyed");
        }
    }

    @AfterEach
    void close() {
        stage.close();
    }

    @Test
    void prefabGoesByWorkerTypeWithACommonFallback() {
        Worker.Builder both = Worker.builder()
                .prefab("Thing", Prefab.of("Plain", root -> {}))
                .prefab("Thing", "Client", Prefab.of("Pretty", root -> {}));
        Worker server = stage.world.join("Server", both);
        Worker client = stage.world.join("Client", both);
        stage.steps(1);

        assertThat(server.loop().rootObjects()).extracting(GameObject::name).containsExactly("Plain");
        assertThat(client.loop().rootObjects()).extracting(GameObject::name).containsExactly("Pretty");
        assertThat(client.objectOf(FIRST).requireComponent(EntityObject.class).entityId())
                .isEqualTo(FIRST);
        assertThat(client.objectOf(Stage.SECOND)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"0, -50", "7, 7"})
    void objectSeenWithoutItsPositionGoesThereWhenThatArrivesUnlessItWasMoved(float movedTo, float expected) {
        Query things = Query.of(Constraint.component(Health.TYPE));
        EntityTemplate squinting = EntityTemplate.of("Eye", Stage.at(0), "Client")
                .interest(Position.TYPE, things.returning(Metadata.TYPE));
        try (Stage narrow = new Stage(thing(-50), squinting)) {
            Worker client = narrow.join("Client");
            client.objectOf(FIRST).transform().translate(movedTo, 0, 0);

            new InterestWriter(client.dispatcher().link(Stage.SECOND))
                    .setComponentInterest(Map.of(Position.ID, new ComponentInterest(List.of(things.toData()))));
            narrow.steps(2);

            assertThat(client.objectOf(FIRST).transform().position().x()).isEqualTo(expected);
        }
    }

    @Test
    void objectWakesInPlaceSurvivesSceneLoadsAndGoesWithItsEntity() {
        Worker server = stage.join("Server", Listening::new);
        server.loop().scenes().load(SceneSource.of("Level", scene -> {}));
        assertThat(trace).containsExactly("awake at -50.0");

        stage.await(server.dispatcher().worldCommands().delete(FIRST));
        assertThat(trace).containsExactly("awake at -50.0", "destroyed");
        assertThat(server.objectOf(FIRST)).isNull();
    }

    @Test
    void entityAddedRemovedAndAddedInOneBatchLeavesOneObjectAndNoStaleEvent() {
        Worker server = stage.join("Server");
        Prefab prefab = Prefab.of("Thing", root -> root.addComponent(new Listening()));
        Worker client = stage.world.join("Client", Worker.builder().prefab("Thing", prefab));
        EntityAclWriter acl = new EntityAclWriter(server.dispatcher().link(FIRST));
        client.loop().setPaused(true);
        health(server).sendHurtEvent(new Amount(1));
        acl.setReadAcl(Access.anyOf("Server"));
        health(server).sendHurtEvent(new Amount(2));
        stage.steps(2);
        acl.setReadAcl(Access.everyone());
        stage.steps(2);
        client.loop().setPaused(false);
        stage.steps(3);

        assertThat(trace).containsExactly("awake at -50.0", "hurt 1", "destroyed", "awake at -50.0");
        assertThat(client.loop().rootObjects()).hasSize(1);
    }

    @Test
    void prefabThatThrowsCostsOnlyItsOwnEntity() {
        Worker client = stage.world.join(
                "Client",
                Worker.builder()
                        .prefab("Thing", Prefab.of("Thing", root -> {
                            throw new IllegalStateException("no mesh");
                        }))
                        .prefab("Eye", Prefab.of("Eye", root -> {})));

        assertThatThrownBy(stage.world::step).hasMessage("no mesh");
        stage.steps(1);
        assertThat(client.loop().rootObjects()).extracting(GameObject::name).containsExactly("Eye");
        assertThat(client.dispatcher().entities()).containsExactly(FIRST, Stage.SECOND);
    }

    @Test
    void workerCanBeClosedFromItsOwnCallback() {
        Worker server = stage.join("Server");
        Worker client = stage.join("Client", Listening::new);
        new HealthReader(client.dispatcher().link(FIRST)).onUpdate(update -> client.close());
        health(server).setCurrent(0);
        stage.steps(2);

        assertThat(client.isConnected()).isFalse();
        assertThat(client.loop().rootObjects()).isEmpty();
    }

    @Test
    void quietFrameAllocatesNothing() {
        try (Stage synced = new Stage(TransformSync.addTo(thing(-50), "Server"), eye())) {
            Worker client = synced.join("Client", Listening::new, TransformSync::new);

            assertThat(Allocation.steadyBytes(200, () -> client.loop().step(0.02)))
                    .isZero();
        }
    }
}
