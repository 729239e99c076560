package dev.tickwork.schema.maven;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.Schema;
import dev.tickwork.schema.codegen.JavaSources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the goals for main and test sources share. */
abstract class SchemaMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    @Nullable
    MavenProject project;

    /** The folders whose schema files are all compiled. The default is src/main/schema, or src/test/schema. */
    @Parameter
    List<File> roots = List.of();

    /** Folders from which only imported files are compiled. */
    @Parameter
    List<File> importRoots = List.of();

    /** The qualified name of the class that carries the schema. The default is WorldSchema in the first package. */
    @Parameter
    @Nullable
    String schemaClass;

    /** Where the Java goes. The default is tickwork-schema under generated-sources, or generated-test-sources. */
    @Parameter
    @Nullable
    File outputDirectory;

    /** Generates the built-in library instead of any files. Only runtime-world's own build needs this. */
    @Parameter
    boolean builtInLibrary;

    /** Generates the Java and returns its folder. */
    final String generate(String defaultRoot, String defaultOutput)
            throws MojoExecutionException, MojoFailureException {
        Path output = outputDirectory != null
                ? outputDirectory.toPath()
                : Path.of(project().getBuild().getDirectory(), defaultOutput, "tickwork-schema");
        List<Path> compiled =
                roots.isEmpty() ? List.of(project().getBasedir().toPath().resolve(defaultRoot)) : paths(roots);
        try {
            JavaSources sources = builtInLibrary
                    ? JavaSources.ofBuiltInLibrary()
                    : JavaSources.of(Schema.load(compiled, paths(importRoots)), schemaClass);
            sources.writeTo(output);
            getLog().info("Generated " + sources.files().size() + " Java files in " + output);
            return output.toString();
        } catch (IllegalArgumentException invalid) {
            throw new MojoFailureException("The schema does not compile:\n" + invalid.getMessage(), invalid);
        } catch (IOException failure) {
            throw new MojoExecutionException("Cannot write to " + output + ": " + failure.getMessage(), failure);
        }
    }

    final MavenProject project() {
        return requireNonNull(project, "project");
    }

    private static List<Path> paths(List<File> folders) {
        return folders.stream().map(File::toPath).toList();
    }
}
