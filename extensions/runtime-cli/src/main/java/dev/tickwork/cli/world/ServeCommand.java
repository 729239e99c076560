package dev.tickwork.cli.world;

import static java.util.Objects.requireNonNull;

import dev.tickwork.cli.inspector.InspectorOptions;
import dev.tickwork.inspector.Inspector;
import dev.tickwork.net.server.ServerConfig;
import dev.tickwork.net.server.WorldServer;
import dev.tickwork.schema.Schema;
import dev.tickwork.world.entity.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Run a world until it is stopped. It is saved on an interval, and on SIGTERM or Ctrl-C.",
        sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--config",
            required = true,
            paramLabel = "FILE",
            description = "The YAML file of worker types, permissions and load balancing.")
    private @Nullable Path config;

    @Option(
            names = "--schema",
            paramLabel = "FOLDER",
            description = "A folder of .schema files; may be repeated. Without one, only built-in components exist.")
    private List<Path> schemaRoots = new ArrayList<>();

    @Option(
            names = "--snapshot",
            paramLabel = "FILE",
            description = "The snapshot to start from. Unless --save is given, the world is saved back to it.")
    private @Nullable Path snapshot;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Save here instead, and resume from here once it exists.")
    private @Nullable Path save;

    @Option(names = "--port", paramLabel = "PORT", description = "Overrides the file's port; 0 takes any free one.")
    private @Nullable Integer port;

    @Mixin
    private InspectorOptions inspector = new InspectorOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine command = requireNonNull(spec).commandLine();
        Schema schema = schemaRoots.isEmpty() ? Schema.standard() : Schema.load(schemaRoots);
        ServerConfig.Builder settings = ServerConfig.read(requireNonNull(config), schema);
        if (port != null) {
            settings.port(port);
        }
        WorldServer server = start(settings.build(), command);
        Inspector page;
        try {
            page = inspector.attach(server);
        } catch (RuntimeException noInspector) {
            server.close();
            throw noInspector;
        }
        try (page) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server, command), "tickwork-stop"));
            command.getOut().println("Listening on " + describe(server.address()));
            server.awaitClose();
            return ExitCode.OK;
        } catch (UncheckedIOException | IllegalStateException reportedByTheHook) {
            return ExitCode.SOFTWARE;
        }
    }

    private WorldServer start(ServerConfig settings, CommandLine command) throws IOException {
        if (save != null) {
            return WorldServer.start(settings, snapshot == null ? Snapshot.EMPTY : Snapshot.read(snapshot), save);
        }
        if (snapshot == null) {
            command.getErr().println("Without --snapshot or --save, the world starts empty and is never saved.");
            return WorldServer.start(settings, Snapshot.EMPTY);
        }
        if (!Files.exists(snapshot)) {
            throw new NoSuchFileException(snapshot.toString());
        }
        return WorldServer.start(settings, Snapshot.EMPTY, snapshot);
    }

    /** After a signal the JVM waits only for this thread, so it is this one that must tell of a failure. */
    private static void stop(WorldServer server, CommandLine command) {
        try {
            server.close();
        } catch (UncheckedIOException | IllegalStateException failure) {
            command.getErr().println("tickwork: " + failure.getMessage());
            Runtime.getRuntime().halt(ExitCode.SOFTWARE);
        }
    }

    private static String describe(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }
}
