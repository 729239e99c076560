package dev.tickwork.schema.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Compiles schema files to Java and adds it to the test sources. */
@Mojo(name = "generate-test", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
public final class GenerateTestMojo extends SchemaMojo {
    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        project().addTestCompileSourceRoot(generate("src/test/schema", "generated-test-sources"));
    }
}
