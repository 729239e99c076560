package dev.tickwork.cli.world;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwork.cli.Invocation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorldCommandTest {
    @TempDir
    Path folder;

    private Path config;
    private Path key;

    @BeforeEach
    void writeFiles() throws IOException {
        key = folder.resolve("world.key");
        assertThat(Invocation.of("world", "key", key)).isEqualTo(new Invocation(0, "", ""));
        config = Files.writeString(folder.resolve("world.yaml"), "keyFile: world.key\nworkerTypes: {Client: }\n");
    }

    @Test
    void tokenHoldsWhatWasAskedFor() {
        long before = Instant.now().getEpochSecond();
        Invocation made = Invocation.of(
                "world", "token", "--key-file", key, "--type=Client", "--id=ada", "--attribute=red", "--lifetime=2d");
        JsonObject claims = JsonParser.parseString(new String(
                        Base64.getUrlDecoder().decode(made.out().split("\\.", -1)[1]), StandardCharsets.UTF_8))
                .getAsJsonObject();
        assertThat(claims.remove("exp").getAsLong() - 2 * 86_400)
                .isBetween(before, Instant.now().getEpochSecond());
        assertThat(claims)
                .isEqualTo(JsonParser.parseString("{aud: tickwork-world, sub: ada, type: Client, attributes: [red]}"));
    }

    @Test
    void tokenForATypeThatTheWorldLacksIsRefused() {
        assertThat(Invocation.of("world", "token", "--config", config, "--type=Clint", "--id=ada"))
                .isEqualTo(
                        new Invocation(1, "", "tickwork: Unknown worker type 'Clint'; " + config + " has [Client]\n"));
    }

    @Test
    void keyWhereItsPathBelongsIsNeitherTakenNorEchoed() throws IOException {
        String secret = Files.readString(key).strip();
        assertThat(Invocation.of("world", "token", "--key-file", secret, "--type=Client", "--id=ada"))
                .isEqualTo(new Invocation(1, "", "tickwork: Cannot read the key file: there is no such file\n"));
    }

    @Test
    void keyIsNeverOverwritten() {
        assertThat(Invocation.of("world", "key", key))
                .isEqualTo(new Invocation(1, "", "tickwork: " + key + ": already exists\n"));
    }

    /** Through {@code check}, which builds the settings as {@code serve} does but can never open a port. */
    @Test
    void otherAddressIsRefusedWithoutTls() throws IOException {
        assertThat(Invocation.of("world", "check", "--config", config).out())
                .startsWith("address: 127.0.0.1\nport: 7777\ntokens: required\ntls: off\n");
        Files.writeString(config, Files.readString(config) + "address: 0.0.0.0\n");
        Invocation refused = Invocation.of("world", "check", "--config", config);
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err())
                .startsWith("tickwork: Refusing to listen on 0.0.0.0, which is not loopback, without TLS");
    }

    @Test
    void mistypedSnapshotDoesNotStartAnEmptyWorld() {
        Path missing = folder.resolve("wrold.snapshot");
        assertThat(Invocation.of("world", "serve", "--config", config, "--port=0", "--snapshot", missing))
                .isEqualTo(new Invocation(1, "", "tickwork: " + missing + ": no such file or folder\n"));
    }
}
