import org.jspecify.annotations.NullMarked;

/** The schema language of a shared world: its compiler, its model and its encoding. */
@NullMarked
@SuppressWarnings("requires-automatic") // Both libraries fix their module names in their manifests.
module dev.tickwork.schema {
    requires com.palantir.javapoet;
    requires java.compiler;
    requires org.antlr.antlr4.runtime;
    requires static org.jspecify;

    exports dev.tickwork.schema;
    exports dev.tickwork.schema.wire;
}
