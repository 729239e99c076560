package dev.tickwork.cli.world;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.cli.Invocation;
import dev.tickwork.cli.Tickwork;
import dev.tickwork.net.RemoteWorld;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.component.Status;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.entity.Snapshot;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.Metadata;
import dev.tickwork.world.standard.PlayerCreator;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code world serve} as a real process, which is killed, signalled and restarted. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
class ServeProcessTest {
    private static final EntityId THING = new EntityId(1);

    private final List<Process> processes = new ArrayList<>();
    private Path folder;
    private Path config;
    private Path snapshot;
    private Path log;
    private Process server;
    private int port;

    /** A worker that takes its token from standard input, says what it is asked, and never answers. */
    public static void main(String[] arguments) throws Exception {
        Connection connection = RemoteWorld.at(
                        "localhost", Integer.parseInt(arguments[0]), Schema.load(Path.of("schema")))
                .connectWithToken(new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
        await(connection, Op.AuthorityChange.class::isInstance);
        System.out.println("writer");
        await(connection, Op.Request.class::isInstance);
        System.out.println("asked");
        await(connection, Op.Disconnected.class::isInstance);
    }

    @BeforeEach
    void writeWorld(@TempDir Path temporary) throws IOException {
        folder = temporary;
        log = folder.resolve("log");
        snapshot = folder.resolve("world.snapshot");
        Invocation.of("world", "key", folder.resolve("world.key"));
        Files.writeString(
                Files.createDirectory(folder.resolve("schema")).resolve("game.schema"),
                "package game; component Health { id = 100; int32 points = 1; }");
        config = Files.writeString(
                folder.resolve("world.yaml"), "keyFile: world.key\ntickRate: 100\nworkerTypes: {Server: , Client: }\n");
        Snapshot.of(EntityTemplate.of("Thing", Coordinates.defaults(), "Server")
                        .add(new Metadata("0"), "Server")
                        .add(new PlayerCreator(), "Server")
                        .readableBy("Client")
                        .persistent())
                .write(snapshot);
    }

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void sigtermSavesAndTellsTheWorkersAndNoSecretIsLogged() throws Exception {
        serve("--inspector-port=0");
        String page = Files.readString(log).replaceAll("(?s).*Inspector: (\\S+).*", "$1");
        try (InputStream html =
                URI.create(page).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            assertThat(html).asString(StandardCharsets.UTF_8).containsIgnoringCase("<!doctype html>");
        }
        String token = token("Server", "s1");
        Connection writer = connect(token);
        await(writer, Op.AuthorityChange.class::isInstance);
        write(writer, 1);
        writer.send(new Message.DeleteEntity(1, THING));
        writer.flush();
        await(writer, Op.Response.class::isInstance);

        server.destroy();
        assertThat(server.waitFor()).isEqualTo(143);
        await(writer, new Op.Disconnected("the world has closed")::equals);
        assertThat(savedIn(snapshot)).isEqualTo(1);
        assertThat(log)
                .content()
                .contains("s1 joined as Server", "Saved 1 entities")
                .doesNotContain(token.strip().split("\\.", -1))
                .doesNotContain(Files.readString(folder.resolve("world.key")).strip());
    }

    @Test
    void afterKillItRestartsFromTheLastWholeSnapshotAndWorkersReconnect() throws Exception {
        Files.writeString(config, "snapshotInterval: 10ms\n", StandardOpenOption.APPEND);
        Path save = folder.resolve("saves/latest.snapshot");
        serve("--save=" + save);
        String token = token("Server", "s1");
        Connection writer = connect(token);
        await(writer, Op.AuthorityChange.class::isInstance);
        int written = 0;
        while (!Files.exists(save) || savedIn(save) < 20) {
            write(writer, ++written);
            MILLISECONDS.sleep(2);
        }

        assertThat(server.destroyForcibly().waitFor()).isEqualTo(137);
        await(writer, Op.Disconnected.class::isInstance);
        int saved = savedIn(save);
        assertThat(saved).isBetween(20, written);
        assertThat(savedIn(snapshot)).isZero();

        serve("--save=" + save);
        await(connect(token), new Op.AddComponent(THING, Metadata.ID, counter(saved))::equals);
    }

    @Test
    void killedWorkersAuthorityMovesOnAndItsCallerIsAnswered() throws Exception {
        serve();
        Process doomed = java(ServeProcessTest.class, String.valueOf(port));
        doomed.getOutputStream().write(token("Server", "doomed").getBytes(StandardCharsets.UTF_8));
        doomed.getOutputStream().close();
        assertThat(doomed.inputReader().readLine()).isEqualTo("writer");
        Connection heir = connect(token("Server", "heir"));
        Connection caller = connect(token("Client", "caller"));
        caller.send(new Message.Command(7, THING, PlayerCreator.ID, 0, Bytes.EMPTY, 600_000));
        caller.flush();
        assertThat(doomed.inputReader().readLine()).isEqualTo("asked");

        doomed.destroyForcibly();
        await(
                caller,
                op -> op instanceof Op.Response it && it.requestId() == 7 && it.status() == Status.AUTHORITY_LOST);
        await(heir, op -> op instanceof Op.AuthorityChange it && it.componentId() == PlayerCreator.ID);

        Files.delete(snapshot);
        Files.createDirectories(snapshot.resolve("in the way"));
        server.destroy();
        assertThat(server.waitFor())
                .as("the exit code when the last save fails")
                .isEqualTo(1);
        assertThat(log).content().containsOnlyOnce("tickwork: Cannot save the world to ");
    }

    private void serve(String... more) throws IOException {
        Stream<String> common = Stream.of(
                "world", "serve", "--schema=schema", "--config=world.yaml", "--snapshot=world.snapshot", "--port=0");
        server = java(Tickwork.class, Stream.concat(common, Stream.of(more)).toArray(String[]::new));
        String line = server.inputReader().readLine();
        assertThat(line).as(Files.readString(log)).startsWith("Listening on 127.0.0.1:");
        port = Integer.parseInt(line.substring(line.indexOf(':') + 1));
    }

    private Process java(Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-classpath",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        processes.add(process);
        return process;
    }

    private String token(String type, String id) {
        return Invocation.of("world", "token", "--config", config, "--type", type, "--id", id)
                .out();
    }

    private Connection connect(String token) {
        return RemoteWorld.at("localhost", port, Schema.load(folder.resolve("schema")))
                .connectWithToken(token);
    }

    private static Bytes counter(int value) {
        return Metadata.CODEC.encode(new Metadata(String.valueOf(value)));
    }

    private static void write(Connection writer, int value) {
        writer.send(new Message.Update(THING, Metadata.ID, Message.Update.ANY_EPOCH, counter(value)));
        writer.flush();
    }

    private static int savedIn(Path file) throws IOException {
        return Integer.parseInt(Metadata.TYPE
                .in(Snapshot.read(file).entities().get(THING))
                .orElseThrow()
                .entityType());
    }

    private static void await(Connection connection, Predicate<Op> wanted) throws InterruptedException {
        while (connection.receive().stream().noneMatch(wanted)) {
            assertThat(connection.isConnected()).isTrue();
            MILLISECONDS.sleep(2);
        }
    }
}
