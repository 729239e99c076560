package dev.tickwork.examples.healthpack;

import static dev.tickwork.coroutines.Yield.done;
import static dev.tickwork.coroutines.Yield.waitForSeconds;
import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.TriggerListener;
import dev.tickwork.coroutines.Routine;
import dev.tickwork.examples.healthpack.schema.HealRequest;
import dev.tickwork.examples.healthpack.schema.Health;
import dev.tickwork.examples.healthpack.schema.HealthCommandSender;
import dev.tickwork.examples.healthpack.schema.HealthPickupWriter;
import dev.tickwork.world.worker.EntityObject;
import dev.tickwork.world.worker.Require;
import dev.tickwork.world.worker.WorkerType;

/** Heals a hurt player who touches it, and comes back after a while. It runs on whichever server writes the pack. */
@WorkerType("GameLogic")
final class HealthPack extends Behaviour implements TriggerListener {
    private static final int RESPAWN_SECONDS = 15;

    @Require
    HealthPickupWriter pickup;

    @Require
    HealthCommandSender health;

    @Override
    protected void onEnable() {
        if (!pickup.data().isActive()) {
            startCoroutine(respawn());
        }
    }

    @Override
    protected void onDisable() {
        stopAllCoroutines();
    }

    @Override
    public void onTriggerStay(Collider other) {
        if (!isEnabled() || !pickup.data().isActive()) {
            return;
        }
        EntityObject visitor = EntityObject.of(other);
        if (visitor != null
                && visitor.data(Health.TYPE).filter(HealthPack::isHurt).isPresent()) {
            health.sendHealCommand(
                    visitor.entityId(), new HealRequest(pickup.data().healthValue()));
            pickup.setIsActive(false);
            pickup.setCoolDown(RESPAWN_SECONDS);
            startCoroutine(respawn());
        }
    }

    private Routine respawn() {
        while (pickup.data().coolDown() > 0) {
            yieldReturn(waitForSeconds(1));
            pickup.setCoolDown(pickup.data().coolDown() - 1);
        }
        pickup.setIsActive(true);
        return done();
    }

    private static boolean isHurt(Health state) {
        return state.current() < state.maximum();
    }
}
