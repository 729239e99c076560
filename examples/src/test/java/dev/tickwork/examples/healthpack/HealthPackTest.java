package dev.tickwork.examples.healthpack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.core.Behaviour;
import dev.tickwork.coroutines.Routine;
import dev.tickwork.coroutines.Yield;
import dev.tickwork.examples.healthpack.schema.HealRequest;
import dev.tickwork.examples.healthpack.schema.Health;
import dev.tickwork.examples.healthpack.schema.HealthCommandSender;
import dev.tickwork.examples.healthpack.schema.HealthPickup;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.Lockstep;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.PositionWriter;
import dev.tickwork.world.worker.Worker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HealthPackTest {
    private static final EntityId PACK = new EntityId(2);

    private final List<String> screen = new ArrayList<>();
    private final Lockstep world = Lockstep.start(HealthPackGame.config(), HealthPackGame.snapshot());
    private final Worker west = world.join("GameLogic", HealthPackGame.server());
    private final Worker east = world.join("GameLogic", HealthPackGame.server());
    private final Worker client = world.join("Client", HealthPackGame.client(screen::add));

    @AfterEach
    void close() {
        world.close();
    }

    @Test
    void packHealsAPlayerOfAnotherServerAndComesBackAfterFifteenSeconds() {
        world.stepUntil(() -> screen.contains("the pack vanishes"), 200);
        int hidden = world.stepUntil(() -> isShown(client), 1000);

        assertThat(writerOf(PACK, HealthPickup.ID)).isEqualTo(east.id());
        assertThat(writerOf(client.player().entityId(), Health.ID)).isEqualTo(west.id());
        assertThat(screen)
                .containsExactly(
                        "the pack appears", "health 60", "the pack vanishes", "health 100", "the pack appears");
        assertThat(hidden * Lockstep.STEP).isEqualTo(15);
    }

    @Test
    void packIgnoresAHealthyPlayerWhoStandsOnIt() {
        world.stepFor(60);

        assertThat(screen).containsOnlyOnce("the pack vanishes").endsWith("the pack appears");
    }

    @Test
    void packComesBackThoughItIsHandedOverDuringItsCoolDown() {
        world.stepUntil(() -> screen.contains("the pack vanishes"), 200);
        world.stepFor(7.5);
        new PositionWriter(east.dispatcher().link(PACK)).setCoords(new Coordinates(-5, 0, 0));
        int rest = world.stepUntil(() -> isShown(client), 1000);

        assertThat(writerOf(PACK, HealthPickup.ID)).isEqualTo(west.id());
        assertThat(rest * Lockstep.STEP).isBetween(7.5, 8.5);
    }

    @Test
    void lateClientNeverSeesAPackThatIsCoolingDown() {
        world.stepFor(5);
        List<String> lateScreen = new ArrayList<>();
        Worker late = world.join("Client", HealthPackGame.client(lateScreen::add));
        world.stepFor(5);

        assertThat(isShown(late)).isFalse();
        assertThat(lateScreen).containsExactly("health 60");
    }

    @Test
    void clientCannotHealItself() {
        world.stepFor(0.5);
        HealthCommandSender cheat = new HealthCommandSender(client.dispatcher().link());
        cheat.sendHealCommand(
                client.player().entityId(), new HealRequest(40), response -> screen.add(response.message()));
        world.stepFor(0.5);

        assertThat(screen).endsWith("health 60", "only a server may heal");
    }

    @Test
    void coolDownGoesOnInAWorldStartedFromASnapshot(@TempDir Path folder) throws IOException {
        world.stepFor(12);
        Path file = folder.resolve("arena.snapshot");
        world.host().snapshot().write(file);

        try (Lockstep resumed = Lockstep.start(HealthPackGame.config(), Snapshot.read(file))) {
            resumed.join("GameLogic", HealthPackGame.server());
            Worker returning = resumed.join("Client", HealthPackGame.client(line -> {}));
            resumed.stepFor(4);
            assertThat(isShown(returning)).isFalse();
            assertThat(resumed.stepUntil(() -> isShown(returning), 1000) * Lockstep.STEP)
                    .isBetween(1.5, 2.5);
        }
    }

    @Test
    void routineCanAwaitACommand() {
        world.stepFor(0.5);
        Behaviour medic = east.loop().createObject("Medic").addComponent(new Behaviour() {});
        medic.startCoroutine(healTwice(
                new HealthCommandSender(east.dispatcher().link()),
                client.player().entityId()));
        world.stepFor(0.5);

        assertThat(screen).containsSubsequence("answered 61", "answered 62");
    }

    private Routine healTwice(HealthCommandSender sender, EntityId player) {
        for (int round = 0; round < 2; round++) {
            int health = Yield.await(sender.sendHealCommand(player, new HealRequest(1)))
                    .orElseThrow()
                    .health();
            screen.add("answered " + health);
        }
        return Yield.done();
    }

    private static boolean isShown(Worker viewer) {
        return viewer.loop().find("HealthPack/Model") != null;
    }

    private String writerOf(EntityId entity, int componentId) {
        return world.host().inspect(store -> store.entity(entity).writer(componentId));
    }
}
