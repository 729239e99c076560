package dev.tickwork.schema.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Compiles schema files to Java and adds it to the main sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends SchemaMojo {
    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        project().addCompileSourceRoot(generate("src/main/schema", "generated-sources"));
    }
}
