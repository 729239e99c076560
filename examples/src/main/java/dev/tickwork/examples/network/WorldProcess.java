package dev.tickwork.examples.network;

import dev.tickwork.examples.healthpack.HealthPackGame;
import dev.tickwork.inspector.Inspector;
import dev.tickwork.inspector.WorldInspector;
import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.SigningKey;
import dev.tickwork.net.server.WorldServer;
import java.io.IOException;
import java.nio.file.Path;

/** The world, embedded. It says where it listens, and runs until its standard input ends. */
final class WorldProcess {
    static final String LISTENING = "listening on port ";

    private WorldProcess() {}

    public static void main(String[] args) throws IOException {
        SigningKey key = SigningKey.read(Path.of(args[0]));
        ServerConfig config =
                ServerConfig.builder(HealthPackGame.config()).port(0).key(key).build();
        try (WorldServer server = WorldServer.start(config, HealthPackGame.snapshot());
                Inspector inspector = WorldInspector.attach(server, 0)) {
            System.out.println("watch it at " + inspector.address());
            System.out.println(LISTENING + server.address().getPort());
            System.in.readAllBytes();
        }
    }
}
