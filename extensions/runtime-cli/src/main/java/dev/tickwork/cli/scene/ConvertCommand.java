package dev.tickwork.cli.scene;

import dev.tickwork.cli.paths.CommandPaths;
import dev.tickwork.scenes.UnityScene;
import dev.tickwork.scenes.report.SceneFileException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Writes a Unity file in Tickwork's format. */
@Command(
        name = "convert",
        description = "Turn a Unity scene or prefab into one of Tickwork's. Only scripts mapped to classes are kept.")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    SceneInput input = new SceneInput();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUTPUT",
            description = "The file to write. Default: NAME.scene.yaml or NAME.prefab.yaml in the current folder.")
    @Nullable
    Path output;

    @Option(names = "--force", description = "Replace files that exist.")
    boolean force;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        if (!input.isUnity()) {
            throw new ParameterException(spec.commandLine(), "FILE must end in .unity or .prefab: " + input.file);
        }
        PrintWriter out = spec.commandLine().getOut();
        try {
            input.warnOfUnseenPackages(spec.commandLine().getErr());
            UnityScene scene = input.openUnity();
            boolean prefab = input.file.toString().toLowerCase(Locale.ROOT).endsWith(".prefab");
            Path target =
                    output != null ? output : CommandPaths.of(scene.name() + (prefab ? ".prefab.yaml" : ".scene.yaml"));
            List<Path> written =
                    force ? scene.convert(target, StandardCopyOption.REPLACE_EXISTING) : scene.convert(target);
            written.forEach(file -> out.println("Wrote " + Cells.line(CommandPaths.nameOf(file))));
            out.print(scene.report());
        } catch (SceneFileException refused) {
            if (refused.getCause() instanceof FileAlreadyExistsException) {
                throw new IllegalStateException(refused.getMessage() + ". Give --force to replace it.", refused);
            }
            throw refused;
        } finally {
            input.classes.close();
        }
        return ExitCode.OK;
    }
}
