package dev.tickwork.cli.inspector;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.tickwork.core.GameLoop;
import dev.tickwork.inspector.Inspector;
import dev.tickwork.inspector.WorldInspector;
import dev.tickwork.world.store.Inspectable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A picocli mixin for a command that runs a loop or a world. */
public final class InspectorOptions {
    private static final int MAXIMUM_PORT = 65_535;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--inspector",
            description = "Show it in the browser, at http://localhost:" + Inspector.DEFAULT_PORT + "/inspector/.")
    private boolean wanted;

    private @Nullable Integer port;

    /** Whether either option was given. */
    public boolean isWanted() {
        return wanted || port != null;
    }

    /** If it is wanted, serves the page until the loop closes and prints its address on standard error. */
    public void attach(GameLoop loop) {
        start(chosen -> Inspector.attach(loop, chosen));
    }

    /** The same for a world. Returns the inspector for the caller to close, or null if none is wanted. */
    public @Nullable Inspector attach(Inspectable world) {
        return start(chosen -> WorldInspector.attach(world, chosen));
    }

    @Nullable
    Inspector start(IntFunction<Inspector> attach) {
        if (!isWanted()) {
            return null;
        }
        Inspector inspector = attach.apply(requireNonNullElse(port, Inspector.DEFAULT_PORT));
        requireNonNull(command).commandLine().getErr().println("Inspector: " + inspector.address());
        return inspector;
    }

    @Option(
            names = "--inspector-port",
            paramLabel = "PORT",
            description = "Like --inspector, on this loopback port; 0 takes any free one.")
    void setPort(int port) {
        if (port < 0 || port > MAXIMUM_PORT) {
            throw new ParameterException(
                    requireNonNull(command).commandLine(),
                    "--inspector-port must be from 0 to " + MAXIMUM_PORT + ", but was " + port);
        }
        this.port = port;
    }
}
