package dev.tickwork.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.examples.healthpack.HealthPackGame;
import dev.tickwork.examples.healthpack.schema.WorldSchema;
import dev.tickwork.net.RemoteWorld;
import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.WorldServer;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkPageTest {
    private static final Path PAGE = Path.of(System.getProperty("tickwork.root"), "docs", "network.md");

    @Test
    void firstYamlBlockServesTheHealthPackGame(@TempDir Path folder) throws IOException {
        String yaml = Files.readString(PAGE).split("```yaml", -1)[1].split("```", -1)[0];
        Path yamlFile = Files.writeString(folder.resolve("world.yaml"), yaml);
        Path saveFile = folder.resolve("world.snapshot");

        ServerConfig config =
                ServerConfig.read(yamlFile, WorldSchema.SCHEMA).port(0).build();
        try (WorldServer server = WorldServer.start(config, HealthPackGame.snapshot(), saveFile)) {
            int port = server.address().getPort();
            Connection connection =
                    RemoteWorld.at("localhost", port, WorldSchema.SCHEMA).connect("Client");
            assertThat(connection.worker().id()).isEqualTo("Client-1");
        }

        assertThat(Snapshot.read(saveFile)).isEqualTo(HealthPackGame.snapshot());
        assertThat(config.world().workerTypes())
                .isEqualTo(HealthPackGame.config().workerTypes());
        assertThat(config.world().loadBalancers())
                .isEqualTo(HealthPackGame.config().loadBalancers());
    }
}
