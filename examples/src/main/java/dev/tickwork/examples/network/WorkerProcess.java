package dev.tickwork.examples.network;

import dev.tickwork.core.GameLoop;
import dev.tickwork.examples.healthpack.HealthPackGame;
import dev.tickwork.examples.healthpack.schema.WorldSchema;
import dev.tickwork.net.RemoteWorld;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.worker.Worker;
import java.time.Duration;
import java.util.Objects;

/** A server or a bot, whichever its token says. If it loses the world it connects again, for a while. */
final class WorkerProcess {
    static final String TOKEN = "TICKWORK_TOKEN";
    static final String CONNECTED = "connected as ";

    private WorkerProcess() {}

    public static void main(String[] args) {
        String token = Objects.requireNonNull(System.getenv(TOKEN), TOKEN + " is not set");
        int port = Integer.parseInt(args[0]);
        RemoteWorld world =
                RemoteWorld.at("localhost", port, WorldSchema.SCHEMA).withRetries(Duration.ofSeconds(5));
        while (true) {
            Connection connection = world.connectWithToken(token);
            try (GameLoop loop = GameLoop.create()) {
                Worker worker = roleOf(connection).attach(loop, connection);
                worker.dispatcher().onDisconnect(reason -> loop.quit());
                System.out.println(CONNECTED + connection.worker().type());
                loop.run(30);
            }
        }
    }

    private static Worker.Builder roleOf(Connection connection) {
        return connection.worker().type().equals("Client")
                ? HealthPackGame.client(System.out::println)
                : HealthPackGame.server();
    }
}
