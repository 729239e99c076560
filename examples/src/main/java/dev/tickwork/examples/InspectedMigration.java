package dev.tickwork.examples;

import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Phase;
import dev.tickwork.inspector.Inspector;
import dev.tickwork.inspector.WorldInspector;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.LocalWorld;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.store.WorldConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Who has authority over what? Geese circle over six workers' regions, at http://localhost:21000/inspector/. */
public final class InspectedMigration {
    private static final int GEESE = 900;
    private static final int SERVERS = 6;
    private static final int FLOCKS = 9;

    private InspectedMigration() {}

    public static void main(String[] args) {
        try (GameLoop loop = GameLoop.create();
                LocalWorld world = start(loop);
                Inspector inspector = WorldInspector.attach(world)) {
            System.out.println("Open " + inspector.address());
            loop.run(30);
        }
    }

    /** A world that ticks with the loop. */
    static LocalWorld start(GameLoop loop) {
        WorldConfig config = WorldConfig.builder(Schema.standard())
                .workerType("Sky")
                .workerType("Birder")
                .loadBalancer("Sky", LoadBalancer.hexGrid(3, 2, 400, 380, 4))
                .build();
        List<EntityTemplate> entities = new ArrayList<>();
        for (int id = 1; id <= GEESE; id++) {
            entities.add(EntityTemplate.of("Goose", placeOf(id, 0), "Sky").readableBy("Birder"));
        }
        entities.add(EntityTemplate.of("Hide", new Coordinates(60, 0, 40), "Birder")
                .interest(Position.TYPE, Query.of(Constraint.relativeSphere(80))));
        LocalWorld world = LocalWorld.start(config, Snapshot.of(entities));
        for (int count = 0; count < SERVERS; count++) {
            Sky sky = new Sky(world.connect("Sky"));
            loop.on(Phase.UPDATE, () -> sky.fly(loop.time().time()));
        }
        Connection birder = world.connect("Birder");
        loop.on(Phase.UPDATE, birder::receive);
        loop.on(Phase.END_OF_FRAME, () -> world.tick(loop.time().deltaTime()));
        return world;
    }

    private static Coordinates placeOf(long id, double seconds) {
        SplittableRandom goose = new SplittableRandom(id);
        long flock = id % FLOCKS;
        double radius = 35 + 15.0 * flock + 7 * goose.nextGaussian();
        double angle = 2.4 * flock + (12 * seconds + 32 * goose.nextGaussian()) / radius;
        return new Coordinates(radius * Math.cos(angle), 20, radius * Math.sin(angle));
    }

    /** A worker that moves whichever geese are its own at the moment. */
    private static final class Sky {
        private final Connection connection;
        private final Map<EntityId, Integer> epochs = new TreeMap<>();

        Sky(Connection connection) {
            this.connection = connection;
        }

        void fly(double seconds) {
            for (Op op : connection.receive()) {
                if (op instanceof Op.AuthorityChange change && change.componentId() == Position.ID) {
                    if (change.authority() == Authority.NOT_AUTHORITATIVE) {
                        epochs.remove(change.entityId());
                    } else {
                        epochs.put(change.entityId(), change.epoch());
                    }
                }
            }
            epochs.forEach((goose, epoch) -> {
                Bytes move = new Position.Update()
                        .withCoords(placeOf(goose.value(), seconds))
                        .toBytes();
                connection.send(new Message.Update(goose, Position.ID, epoch, move));
            });
            connection.flush();
        }
    }
}
