package dev.tickwork.examples.healthpack;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameObject;
import dev.tickwork.examples.healthpack.schema.HealthPickupReader;
import dev.tickwork.world.worker.Require;
import dev.tickwork.world.worker.WorkerType;

/** Shows the pack's model only while the pack is active. */
@WorkerType("Client")
final class PackVisibility extends Behaviour {
    @Require
    HealthPickupReader pickup;

    private final GameObject model;

    PackVisibility(GameObject model) {
        this.model = model;
    }

    @Override
    protected void onEnable() {
        model.setActive(pickup.data().isActive());
        pickup.onIsActiveChanged(model::setActive);
    }
}
