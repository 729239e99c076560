package dev.tickwork.net.server;

import static dev.tickwork.net.testing.Fixtures.SCHEMA;
import static dev.tickwork.net.testing.Fixtures.config;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.net.testing.Certificates;
import dev.tickwork.world.balance.LoadBalancer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No test here starts a server, so none can listen anywhere even if a guard fails. */
class ServerConfigTest {
    private static final String TYPES = "workerTypes: {Client: }\n";
    private static final String FULL = """
            # Größe
            address: "::1"
            port: 7000
            tls: off
            tickRate: 60
            snapshotInterval: 5m
            handshakeTimeout: 1.5s
            silenceTimeout: 250 ms
            handoverTimeout: 100ms
            reservationLifetime: 2h
            cellSize: 12.5
            workerTypes:
              Physics:
                layer: Logic
                permissions: [create, DELETE]
              Client:
                limits: {messagesPerSecond: 1_000, messageBytes: 64KiB}
              Ai:
              Chat: {}
            loadBalancing:
              Logic:
                grid: {columns: 2, rows: 1, width: 200, depth: 100, overlap: 2}
              Client:
                hexGrid: {columns: 3, rows: 2, width: 200, depth: 100}
              Ai:
                pointsOfInterest:
                  points: [{x: -5, z: 0}, {x: 5, z: 1}, {x: 0, z: 50}]
              Chat:
                byEntityId: {workers: 1}
            limits:
              connections: 50
              totalBacklogBytes: 1 GiB
              pendingCommands: 20
            """;

    @TempDir
    Path folder;

    @Test
    void everySettingIsRead() throws IOException {
        ServerConfig config = read(FULL);
        assertThat(config).hasToString("""
                address: ::1
                port: 7000
                tokens: not asked for
                tls: off
                tickRate: 60
                snapshotInterval: 300s
                handshakeTimeout: 1.5s
                silenceTimeout: 0.25s
                handoverTimeout: 0.1s
                reservationLifetime: 7200s
                cellSize: 12.5
                workerTypes:
                  Physics: layer Logic, permissions [create, delete]
                  Client: layer Client, permissions []
                    messageBytes: 65536
                    messagesPerSecond: 1000
                  Ai: layer Ai, permissions []
                  Chat: layer Chat, permissions []
                loadBalancing:
                  Logic: 2 regions
                  Client: 6 regions
                  Ai: 3 regions
                  Chat: 1 region
                limits:
                  connections: 50
                  messageBytes: 2097152
                  messagesPerSecond: 100000
                  bytesPerSecond: 8388608
                  busyMillisPerSecond: 500
                  backlogBytes: 67108864
                  totalBacklogBytes: 1073741824
                  pendingCommands: 20""");
        assertThat(config.world().loadBalancers().get("Logic")).isEqualTo(LoadBalancer.grid(2, 1, 200, 100, 2));
        assertThat(config.world().loadBalancers().get("Client").outline(4))
                .isEqualTo(LoadBalancer.hexGrid(3, 2, 200, 100, 0).outline(4));
        assertThat(config.world().loadBalancers().get("Ai").regionOf(1, 0, 40)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void fileReadsTheSameHoweverItWasSaved(String charset) throws IOException {
        String text = (charset.equals("UTF-8") ? "\uFEFF" : "") + FULL.replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("saved.yaml"), text, Charset.forName(charset));
        assertThat(ServerConfig.read(file, SCHEMA).build())
                .hasToString(read(FULL).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            prot: 1                    | unknown setting 'prot'; the file takes [address, cellSize,
            port: 70000                | port must be from 0 to 65535, but was 70000
            port: 1.5                  | port must be a whole number below 2^31, but was '1.5'
            port: [1]                  | port needs a single value
            port:                      | port needs a single value
            cellSize: 1,5              | cellSize must be a number, as in 2.5, but was '1,5'
            snapshotInterval: 30       | snapshotInterval must be a time in ms, s, m, h or d, as in 30s, but was '30'
            silenceTimeout: 1e99h      | silenceTimeout must be from 10 ms to 7 days
            address: example           | address must be an IP address or localhost, but was 'example'
            tls: on                    | tls must be off, or have a certificate and a privateKey
            tls: {certificate: a}      | tls needs privateKey, but has only [certificate]
            keyFile: c2VjcmV0          | Cannot read the key file: there is no such file
            workerTypes: {}            | workerTypes is given twice
            limits: {messageBytes: 1MB} | messageBytes must be a size in B, KiB, MiB or GiB, as in 64KiB, but was '1MB'
            limits: {conections: 1}    | unknown setting 'conections'; limits takes [backlogBytes,
            loadBalancing: {Client: {ring: 1}} | a layer takes exactly one of grid, hexGrid,
            loadBalancing: {Other: {byEntityId: {workers: 2}}} | There is a load balancer for the layer Other
            loadBalancing: {Client: {byEntityId: {workers: 2, overlap: 1}}} | unknown setting 'overlap'
            port: 1: 2                 | invalid YAML: mapping values are not allowed here
            """)
    void mistakeIsNamedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> read(TYPES + line))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(folder.resolve("world.yaml") + ":2: " + message)
                .hasMessageNotContaining("c2VjcmV0");
    }

    @Test
    void invisibleMistakeIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("old.yaml"), "workerTypes: {Späher: }", Charset.forName("cp1252"));
        assertThatThrownBy(() -> ServerConfig.read(file, SCHEMA)).hasMessageEndingWith("save the file as UTF-8");
        assertThatThrownBy(() -> read("port:\u00A07000\n" + TYPES))
                .hasMessageEndingWith("(line 1 has a no-break space)");
    }

    @Test
    void unknownPermissionGrantsNothing() {
        assertThatThrownBy(() -> read("workerTypes:\n  Client:\n    permissions:\n    - query\n    - all"))
                .hasMessageEndingWith(":5: unknown permission 'all'; there are [create, delete, query]");
    }

    @Test
    void fileThatIsNoConfigurationIsRefused() {
        assertThatThrownBy(() -> read("")).hasMessageEndingWith("the file is empty");
        assertThatThrownBy(() -> read("c2VjcmV0"))
                .hasMessageEndingWith("must be a mapping, of lines like 'name: value'");
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageEndingWith("nest more than 32 deep");
        assertThatThrownBy(() -> read(" ".repeat(2 << 20))).hasMessageEndingWith("limit of 1048576 bytes");
        assertThatThrownBy(() -> read("&a {workerTypes: *a}")).hasMessageContaining("unknown setting");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "::ffff:192.0.2.1"})
    void otherAddressNeedsAKeyAndTlsOrItsAbsenceByName(String address) throws Exception {
        Certificates.issue(folder, "localhost");
        SigningKey.generate().write(folder.resolve("world.key"));
        String start = TYPES + "address: '" + address + "'\n";
        String key = "keyFile: world.key\n";
        String tls = "tls: {certificate: chain.pem, privateKey: private.pem}\n";
        for (String keyless : new String[] {start, start + tls, start + "tls: off"}) {
            assertThatThrownBy(() -> read(keyless)).hasMessageContaining("not loopback, without a key");
        }
        assertThatThrownBy(() -> read(start + key)).hasMessageContaining("not loopback, without TLS");
        assertThat(read(start + key + tls).toString()).contains("tokens: required\ntls: on");
        assertThat(read(start + key + "tls: off").toString()).contains("tokens: required\ntls: off");
    }

    @Test
    void unusableCertificateIsRefusedAtOnce() throws Exception {
        Certificates own = Certificates.issue(folder.resolve("own"), "localhost");
        Certificates old =
                Certificates.issue(folder.resolve("old"), "localhost", Instant.parse("2020-01-03T00:00:00Z"));
        assertThatThrownBy(() -> config().tls(own.chain(), old.privateKey()))
                .hasMessageContaining("is not that of the first certificate");
        assertThatThrownBy(() -> config().tls(old.chain(), old.privateKey()))
                .hasMessageEndingWith("valid only from 2020-01-01T00:00:00Z to 2020-01-03T00:00:00Z");
        assertThatThrownBy(() -> config().tls(own.privateKey(), own.chain()))
                .hasMessageEndingWith("no BEGIN CERTIFICATE block");
        assertThatThrownBy(() -> config().tls(own.chain(), own.chain())).hasMessageContaining("openssl pkcs8");
    }

    private ServerConfig read(String yaml) throws IOException {
        return ServerConfig.read(Files.writeString(folder.resolve("world.yaml"), yaml), SCHEMA)
                .build();
    }
}
