package dev.tickwork.cli.schema;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.SchemaException;
import dev.tickwork.schema.codegen.JavaSources;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Does what the Maven plugin does. Nothing is written unless the whole schema compiles. */
@Command(name = "compile", description = "Generate Java from schema files. It needs runtime-world to compile.")
final class CompileCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "ROOT",
            description = "A folder whose .schema files are all compiled, and that imports are relative to.")
    List<Path> roots = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description =
                    "The source root to write. Generated files of earlier runs are replaced or deleted; no others are touched.")
    @Nullable
    Path out;

    @Option(
            names = "--import-root",
            paramLabel = "DIR",
            description = "A folder from which only imported files are compiled. May be repeated.")
    List<Path> importRoots = new ArrayList<>();

    @Option(
            names = "--schema-class",
            paramLabel = "NAME",
            description = "The class that carries the schema. Default: WorldSchema in the first package by alphabet.")
    @Nullable
    String schemaClass;

    @Override
    public Integer call() throws IOException {
        PrintWriter printed = requireNonNull(spec).commandLine().getOut();
        JavaSources sources;
        try {
            sources = JavaSources.of(Schema.load(roots, importRoots), schemaClass);
        } catch (SchemaException invalid) {
            // One bare line each, which is what editors and build tools can follow.
            invalid.problems().forEach(spec.commandLine().getErr()::println);
            return ExitCode.SOFTWARE;
        }
        sources.writeTo(requireNonNull(out));
        printed.println("Generated " + sources.files().size() + " Java files in " + out);
        return ExitCode.OK;
    }
}
