package dev.tickwork.examples.healthpack;

import dev.tickwork.core.GameObject;
import dev.tickwork.core.Prefab;
import dev.tickwork.core.collision.CapsuleCollider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.examples.healthpack.schema.WorldSchema;
import dev.tickwork.world.Lockstep;
import dev.tickwork.world.balance.LoadBalancer;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.store.Permission;
import dev.tickwork.world.store.WorldConfig;
import dev.tickwork.world.worker.PlayerFactory;
import dev.tickwork.world.worker.TransformSync;
import dev.tickwork.world.worker.Worker;
import java.util.function.Consumer;

/** How do several game loops share one world? This sets one up, in parts that suit any kind of connection, and plays it. */
public final class HealthPackGame {
    private HealthPackGame() {}

    /** Two servers' regions meet at X = 0, and each keeps an entity until it is 2 units past that. */
    public static WorldConfig config() {
        return WorldConfig.builder(WorldSchema.SCHEMA)
                .workerType("GameLogic", Permission.CREATE, Permission.DELETE)
                .workerType("Client")
                .loadBalancer("GameLogic", LoadBalancer.grid(2, 1, 100, 100, 2))
                .build();
    }

    /** The pack is just inside the eastern region, and players come from the west. */
    public static Snapshot snapshot() {
        return Snapshot.of(
                PlayerFactory.creator("GameLogic", "Client"), Templates.healthPack(new Coordinates(1, 0, 0)));
    }

    public static Worker.Builder server() {
        Prefab pack = Prefab.of("HealthPack", root -> {
            root.addComponent(new SphereCollider(1)).setTrigger(true);
            root.addComponent(new HealthPack());
        });
        Prefab player = Prefab.of("Player", root -> {
            root.addComponent(new CapsuleCollider(0.5f, 2));
            root.addComponent(new TransformSync());
            root.addComponent(new Healing());
        });
        return Worker.builder()
                .prefab("HealthPack", pack)
                .prefab("Player", player)
                .servePlayers(Templates::player);
    }

    /** A client that tells {@code screen} what it would draw. */
    public static Worker.Builder client(Consumer<String> screen) {
        Prefab pack = Prefab.of("HealthPack", root -> {
            GameObject model = root.createChild("Model");
            model.addComponent(new PackModel(screen));
            root.addComponent(new PackVisibility(model));
        });
        Prefab player = Prefab.of("Player", root -> {
            root.addComponent(new TransformSync());
            root.addComponent(new Autopilot(screen));
        });
        return Worker.builder()
                .prefab("HealthPack", pack)
                .prefab("Player", player)
                .requestPlayer();
    }

    public static void main(String[] args) {
        try (Lockstep world = Lockstep.start(config(), snapshot())) {
            world.join("GameLogic", server());
            Worker east = world.join("GameLogic", server());
            world.join("Client", client(line -> System.out.println("client: " + line)));
            world.stepFor(10);

            System.out.println("10 s: the pack's server crashes");
            world.crash(east);
            world.stepFor(10);
            System.out.println("20 s: the game ends");
        }
    }
}

/* Output:
client: the pack appears
client: health 60
client: the pack vanishes
client: health 100
10 s: the pack's server crashes
client: the pack appears
20 s: the game ends
client: the pack vanishes
*/
