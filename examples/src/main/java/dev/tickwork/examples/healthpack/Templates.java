package dev.tickwork.examples.healthpack;

import dev.tickwork.examples.healthpack.schema.Health;
import dev.tickwork.examples.healthpack.schema.HealthPickup;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.world.entity.Access;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.TransformState;
import dev.tickwork.world.worker.TransformSync;

/** What each kind of entity is made of, who writes each part, and what that writer gets to see. */
final class Templates {
    private Templates() {}

    static EntityTemplate healthPack(Coordinates position) {
        return EntityTemplate.of("HealthPack", position, "GameLogic")
                .add(new HealthPickup(true, 50, 0), "GameLogic")
                .interest(HealthPickup.TYPE, Query.of(Constraint.relativeSphere(20)))
                .readableBy("Client")
                .persistent();
    }

    static EntityTemplate player(String workerId, Bytes arguments) {
        EntityTemplate player = EntityTemplate.of("Player", new Coordinates(-10, 0, 0), "GameLogic")
                .add(new Health(60, 100), "GameLogic")
                .readableBy("Client");
        return TransformSync.addTo(player, Access.workerId(workerId))
                .interest(TransformState.TYPE, Query.of(Constraint.relativeSphere(50)));
    }
}
