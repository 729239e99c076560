package dev.tickwork.schema;

/**
 * Where and under what name something is declared.
 *
 * @param scope the qualified name of the package or type around it
 * @param file the file's path from its import root
 * @param comment the comment just above it, or the empty string
 */
public record Declaration(String scope, String name, String file, int line, int column, String comment) {
    public String qualifiedName() {
        return scope + "." + name;
    }

    /** Whether it is part of the library that every schema has. */
    public boolean isBuiltIn() {
        return file.startsWith(Sources.BUILT_IN);
    }
}
