package dev.tickwork.examples.healthpack;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.examples.healthpack.schema.HealthReader;
import dev.tickwork.world.standard.TransformStateWriter;
import dev.tickwork.world.worker.Require;
import dev.tickwork.world.worker.WorkerType;
import java.util.function.Consumer;

/** Stands in for a person: it walks to the middle and watches its health. */
@WorkerType("Client")
final class Autopilot extends Behaviour {
    private static final float UNITS_PER_SECOND = 5;

    /** Only a player's own client writes this, so other people's players are left alone. */
    @Require
    TransformStateWriter ownTransform;

    @Require
    HealthReader health;

    private final Consumer<String> screen;

    Autopilot(Consumer<String> screen) {
        this.screen = screen;
    }

    @Override
    protected void onEnable() {
        screen.accept("health " + health.data().current());
        health.onCurrentChanged(current -> screen.accept("health " + current));
    }

    @Override
    protected void update() {
        transform()
                .setPosition(transform().position().moveTowards(Vector3.ZERO, UNITS_PER_SECOND * time().deltaTime()));
    }
}
