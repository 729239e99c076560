package dev.tickwork.examples.healthpack;

import dev.tickwork.core.Behaviour;
import dev.tickwork.examples.healthpack.schema.HealRequest;
import dev.tickwork.examples.healthpack.schema.HealResponse;
import dev.tickwork.examples.healthpack.schema.HealthCommandReceiver;
import dev.tickwork.examples.healthpack.schema.HealthWriter;
import dev.tickwork.world.component.CommandRequest;
import dev.tickwork.world.worker.Require;
import dev.tickwork.world.worker.WorkerType;

/** Answers a player's heal command, on whichever server writes that player's health. */
@WorkerType("GameLogic")
final class Healing extends Behaviour {
    @Require
    HealthWriter health;

    @Require
    HealthCommandReceiver commands;

    @Override
    protected void onEnable() {
        commands.onHealRequest(this::heal);
    }

    private void heal(CommandRequest<HealRequest, HealResponse> request) {
        if (!request.callerAttributes().contains("GameLogic")) {
            request.fail("only a server may heal");
            return;
        }
        int missing = health.data().maximum() - health.data().current();
        health.setCurrent(
                health.data().current() + Math.min(missing, request.payload().amount()));
        request.respond(new HealResponse(health.data().current()));
    }
}
