package dev.tickwork.net;

import static dev.tickwork.net.testing.Fixtures.SCHEMA;
import static dev.tickwork.net.testing.Fixtures.config;
import static dev.tickwork.net.testing.Fixtures.remote;
import static dev.tickwork.net.testing.Fixtures.start;
import static dev.tickwork.net.testing.Fixtures.workerIds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwork.net.ConnectionFailedException.Reason;
import dev.tickwork.net.server.Limit;
import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.SigningKey;
import dev.tickwork.net.server.WorldServer;
import dev.tickwork.net.testing.CapturedLog;
import dev.tickwork.net.testing.Certificates;
import dev.tickwork.net.testing.Fixtures;
import dev.tickwork.net.testing.RawPeer;
import dev.tickwork.net.wire.Cause;
import dev.tickwork.net.wire.Goodbye;
import dev.tickwork.net.wire.Hello;
import dev.tickwork.schema.Schema;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.WorkerIdentity;
import dev.tickwork.world.store.WorldConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdmissionTest {
    private static final Duration HOUR = Duration.ofHours(1);

    private final SigningKey key = SigningKey.generate();

    @TempDir
    Path folder;

    @Test
    void withoutAKeyWorkersAreNumberedByType() throws IOException {
        try (WorldServer server = start(config());
                Connection taken = remote(server).connect("Client", "Client-1");
                Connection next = remote(server).connect("Client")) {
            assertThat(server.address().getAddress().isLoopbackAddress()).isTrue();
            assertThat(workerIds(server))
                    .containsExactly(taken.worker().id(), next.worker().id())
                    .containsExactly("Client-1", "Client-2");
            assertRefused(() -> remote(server).connect("Wizard"), Reason.DENIED, "Unknown worker type 'Wizard'");
        }
    }

    @Test
    void tokenFixesTypeIdAndAttributes() throws IOException {
        String token = key.token("Client", "ada", Set.of("team:red"), HOUR);
        try (WorldServer server = start(config().key(key));
                Connection connection = remote(server).connectWithToken(token + "\r\n")) {
            assertThat(connection.worker())
                    .isEqualTo(new WorkerIdentity("ada", "Client", Set.of("Client", "team:red", "workerId:ada")));
            assertRefused(() -> remote(server).connectWithToken(token), Reason.ID_IN_USE, "ada is already connected");
            assertThat(connection.receive()).isEmpty();
        }
    }

    @Test
    void clientCannotClaimToBeAServerOrAnotherWorker() throws IOException {
        String token = key.token("Client", "ada", Set.of(), HOUR);
        try (WorldServer server = start(config().key(key));
                RawPeer peer = RawPeer.open(server.address().getPort())) {
            RemoteWorld world = remote(server);
            assertRefused(() -> world.connect("Server"), Reason.DENIED, "requires a token");
            assertRefused(
                    () -> world.connectWithToken(SigningKey.generate().token("Server", "s", Set.of(), HOUR)),
                    Reason.DENIED,
                    "not signed with this world's key");
            assertRefused(
                    () -> world.connectWithToken(key.token("Client", "ada", Set.of("workerId:bob"), HOUR)),
                    Reason.DENIED,
                    "cannot be granted the attribute workerId:bob");
            assertThat(peer.greet(new Hello(SCHEMA.fingerprint(), token, "Server", "s"))
                            .readGoodbye())
                    .isEqualTo(new Goodbye(Cause.DENIED, "a worker with a token cannot claim a type or id of its own"));
            assertThat(workerIds(server)).isEmpty();
        }
    }

    @Test
    void otherVersionIsRefusedByName() throws IOException {
        try (WorldServer server = start(config());
                RawPeer peer = RawPeer.open(server.address().getPort())) {
            assertThat(peer.write(RawPeer.preamble(2)).readGoodbye())
                    .isEqualTo(new Goodbye(
                            Cause.VERSION, "protocol version 2 was offered, but this release speaks version 1"));
        }
    }

    @Test
    void otherSchemaIsRefusedByTheNamesOfItsComponents() throws IOException {
        Schema ours = schema("component Health { id = 100; int32 hp = 1; } component Mana { id = 101; }");
        Schema theirs = schema("component Health { id = 100; float hp = 1; } component Ammo { id = 102; }");
        Schema renamed = schema("component Life { id = 100; int32 points = 1; } component Magic { id = 101; }");
        WorldConfig world = WorldConfig.builder(ours).workerType("Client").build();
        try (WorldServer server =
                WorldServer.start(ServerConfig.builder(world).port(0).build(), Snapshot.EMPTY)) {
            int port = server.address().getPort();
            assertRefused(
                    () -> RemoteWorld.at("localhost", port, theirs).connect("Client"),
                    Reason.SCHEMA,
                    "the worker's schema is not the world's: game.Health (100) differs,"
                            + " game.Mana (101) is only in the world's, game.Ammo (102) is only in the worker's");
            RemoteWorld.at("localhost", port, renamed).connect("Client").close();
        }
    }

    @Test
    void strangerLearnsNothingOfTheSchema() throws IOException {
        try (WorldServer server = start(config().key(key));
                RawPeer peer = RawPeer.open(server.address().getPort())) {
            assertThat(peer.greet(new Hello("other", "", "Wizard", "")).readGoodbye())
                    .isEqualTo(new Goodbye(Cause.DENIED, "this world requires a token"));
        }
    }

    @Test
    void fullTypeLeavesRoomForOthersAndAPlaceIsFreeAtOnce() throws IOException {
        try (WorldServer server = start(config().limit(Limit.CONNECTIONS, 2).limit("Client", Limit.CONNECTIONS, 1))) {
            RemoteWorld world = remote(server);
            Connection client = world.connect("Client", "a");
            assertRefused(() -> world.connect("Client"), Reason.FULL, "limit of 1 connections of type Client");
            world.connect("Server", "s");
            assertRefused(() -> world.connect("Server"), Reason.FULL, "limit of 2 connections");
            client.close();
            world.withRetries(Duration.ofSeconds(30)).connect("Client", "a");
            assertThat(workerIds(server)).containsExactly("s", "a");
        }
    }

    @Test
    void workerVerifiesTheCertificateAndTheName() throws Exception {
        Certificates own = Certificates.issue(folder.resolve("own"), "localhost");
        Certificates other = Certificates.issue(folder.resolve("other"), "other.example");
        try (WorldServer server = start(config().tls(own.chain(), own.privateKey()));
                WorldServer misnamed = start(config().tls(other.chain(), other.privateKey()))) {
            assertRefused(() -> remote(server).withTls().connect("Client"), Reason.TLS, "certification path");
            assertRefused(() -> remote(server).withTls(other.authority()).connect("Client"), Reason.TLS, "TLS failed");
            assertRefused(() -> remote(misnamed).withTls(other.authority()).connect("Client"), Reason.TLS, "localhost");
            remote(server).withTls(own.authority()).connect("Client");
            assertThat(workerIds(server)).containsExactly("Client-1");
        }
    }

    @Test
    void tokenTravelsOnlyToAVerifiedWorld() throws Exception {
        Certificates own = Certificates.issue(folder, "localhost");
        Path trustedCertificates = own.authority();
        String token = key.token("Client", "ada", Set.of(), HOUR);
        String host = "localhost";
        try (WorldServer server = start(config().key(key).tls(own.chain(), own.privateKey()))) {
            int port = server.address().getPort();
            assertRefused(
                    () -> RemoteWorld.at("127.0.0.1", port, SCHEMA)
                            .withTls(trustedCertificates)
                            .connectWithToken(token),
                    Reason.TLS,
                    "127.0.0.1 found");
            Connection connection = RemoteWorld.at(host, port, SCHEMA)
                    .withTls(trustedCertificates)
                    .connectWithToken(token);
            assertThat(workerIds(server)).containsExactly(connection.worker().id());
        }
    }

    @Test
    void tlsOnOneSideOnlyIsRefusedByName() throws Exception {
        Certificates own = Certificates.issue(folder, "localhost");
        try (WorldServer secure = start(config().tls(own.chain(), own.privateKey()));
                WorldServer plain = start(config())) {
            assertRefused(() -> remote(secure).connect("Client"), Reason.TLS, "this world requires TLS");
            assertRefused(
                    () -> remote(plain).withTls(own.authority()).connect("Client"), Reason.TLS, "does not use TLS");
        }
    }

    /** Only the guard is called. Nothing here could open a socket, even if the guard failed. */
    @Test
    void workerGoesBeyondLoopbackInTheClearOnlyByName() throws IOException {
        InetAddress elsewhere = InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1});
        RemoteWorld world = Fixtures.remote(1);
        assertRefused(() -> world.requireProtection(elsewhere), Reason.TLS, "withoutTls()");
        world.withTls().requireProtection(elsewhere);
        world.withoutTls().requireProtection(elsewhere);
    }

    @Test
    void secretsStayOutOfLogsAndErrors() throws Exception {
        Certificates own = Certificates.issue(folder, "localhost");
        key.write(folder.resolve("key"));
        String token = key.token("Client", "ada", Set.of(), HOUR);
        ServerConfig.Builder config = config().key(key).tls(own.chain(), own.privateKey());
        StringBuilder said = new StringBuilder(config.build() + " " + key);
        try (CapturedLog log = new CapturedLog()) {
            try (WorldServer secure = start(config);
                    WorldServer keyless = start(config())) {
                RemoteWorld world = remote(secure).withTls(own.authority());
                world.connectWithToken(token).close();
                for (ThrowingCallable mistake : new ThrowingCallable[] {
                    () -> world.connectWithToken(token + "x"),
                    () -> world.connectWithToken("x" + token),
                    () -> remote(secure).connectWithToken(token),
                    () -> remote(keyless).connectWithToken(token),
                    () -> remote(keyless).connect(token)
                }) {
                    assertThatThrownBy(mistake).satisfies(said::append);
                }
            }
            said.append(log.text());
        }
        assertThat(said)
                .contains("ada joined as Client", "Refused 127.0.0.1:")
                .doesNotContain(token.split("\\.", -1))
                .doesNotContain(Files.readString(folder.resolve("key")).strip());
    }

    private static Schema schema(String components) {
        return Schema.parse(Map.of("game.schema", "package game; " + components));
    }

    static void assertRefused(ThrowingCallable attempt, Reason reason, String words) {
        assertThatThrownBy(attempt)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        ConnectionFailedException.class,
                        failure -> assertThat(failure.reason()).isEqualTo(reason));
    }
}
