package dev.tickwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tickwork.cli.paths.CommandPaths;
import dev.tickwork.cli.scene.SceneCommand;
import dev.tickwork.cli.schema.SchemaCommand;
import dev.tickwork.cli.snapshot.SnapshotCommand;
import dev.tickwork.cli.world.WorldCommand;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command. Every subcommand inherits its help, {@code --debug} and exit codes. */
@Command(
        name = "tickwork",
        description = "Tools for the files and programs of the Tickwork game-loop runtime.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Tickwork.Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:Success", "1:The input was refused, or the work failed", "2:The command line is wrong"},
        subcommands = {
            CommandLine.HelpCommand.class,
            SceneCommand.class,
            SchemaCommand.class,
            SnapshotCommand.class,
            WorldCommand.class,
        })
public final class Tickwork {
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Print the stack trace of a failure.")
    boolean debug;

    private Tickwork() {}

    /** Runs the command and exits with its code. It writes UTF-8 in every locale. */
    public static void main(String[] arguments) {
        // The user's behaviours print through these.
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.exit(run(writerTo(FileDescriptor.out), writerTo(FileDescriptor.err), CommandPaths.recover(arguments)));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Tickwork root = new Tickwork();
        CommandLine command = new CommandLine(root)
                .setOut(out)
                .setErr(err)
                .registerConverter(Path.class, CommandPaths::of)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, unused) -> Failures.printUsageError(wrong, err))
                .setExecutionExceptionHandler((failure, failed, parsed) -> {
                    out.flush();
                    return Failures.print(failure, root.debug, err);
                });
        try {
            int exitCode = command.execute(arguments);
            return exitCode == ExitCode.OK && out.checkError()
                    ? Failures.print(new IOException("standard output could not be written"), false, err)
                    : exitCode;
        } catch (Error failure) {
            return Failures.print(failure, root.debug, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static PrintWriter writerTo(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Tickwork.class.getPackage().getImplementationVersion();
            return new String[] {"tickwork " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
