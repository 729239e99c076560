package dev.tickwork.world.worker;

import dev.tickwork.core.Behaviour;
import dev.tickwork.core.Prefab;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.Lockstep;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.PositionWriter;
import dev.tickwork.world.store.Inspection;
import dev.tickwork.world.store.Permission;
import dev.tickwork.world.store.WorldConfig;
import game.Health;
import game.HealthWriter;
import game.WorldSchema;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;

/** A world of two server regions, split at X = 0, for tests of workers. Entity 1 is the first template. */
final class Stage implements AutoCloseable {
    static final EntityId FIRST = new EntityId(1);
    static final EntityId SECOND = new EntityId(2);

    final Lockstep world;

    Stage(EntityTemplate... templates) {
        this(config(), templates);
    }

    Stage(WorldConfig.Builder config, EntityTemplate... templates) {
        world = Lockstep.start(config.build(), Snapshot.of(templates));
    }

    static WorldConfig.Builder config() {
        return WorldConfig.builder(WorldSchema.SCHEMA)
                .workerType("Server", Permission.values())
                .workerType("Client")
                .loadBalancer("Server", LoadBalancer.grid(2, 1, 200, 200, 1));
    }

    /** Servers write it, and see one another's. */
    static EntityTemplate thing(double x) {
        return EntityTemplate.of("Thing", at(x), "Server")
                .add(Health.defaults().withCurrent(10), "Server")
                .interest(Position.TYPE, Query.of(Constraint.component(Health.TYPE)))
                .readableBy("Client");
    }

    /** Shows a client the things. */
    static EntityTemplate eye() {
        return EntityTemplate.of("Eye", at(0), "Client")
                .interest(Position.TYPE, Query.of(Constraint.component(Health.TYPE)));
    }

    static Coordinates at(double x) {
        return new Coordinates(x, 0, 0);
    }

    /** Joins a worker whose things have these behaviours, and steps once. */
    @SafeVarargs
    final Worker join(String type, Supplier<? extends Behaviour>... behaviours) {
        Prefab prefab = Prefab.of("Thing", root -> {
            for (Supplier<? extends Behaviour> behaviour : behaviours) {
                root.addComponent(behaviour.get());
            }
        });
        Worker worker = world.join(type, Worker.builder().prefab("Thing", prefab));
        world.step();
        return worker;
    }

    static <T> T on(Worker worker, Class<T> type) {
        return worker.objectOf(FIRST).requireComponent(type);
    }

    static HealthWriter health(Worker worker) {
        return new HealthWriter(worker.dispatcher().link(FIRST));
    }

    /** Moves the first entity, and steps until everyone has heard. */
    void move(Worker writer, double x) {
        new PositionWriter(writer.dispatcher().link(FIRST)).setCoords(at(x));
        steps(2);
    }

    void steps(int count) {
        world.stepFor(count * Lockstep.STEP);
    }

    /** Steps until a stage has completed, and gives its value. */
    <T> T await(CompletionStage<T> stage) {
        CompletableFuture<T> future = stage.toCompletableFuture();
        world.stepUntil(future::isDone, 2000);
        return future.join();
    }

    int entityCount() {
        return world.host().inspect(Inspection::entityCount);
    }

    @Override
    public void close() {
        world.close();
    }
}
