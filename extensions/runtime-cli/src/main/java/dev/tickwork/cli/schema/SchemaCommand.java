package dev.tickwork.cli.schema;

import picocli.CommandLine.Command;

/** The parent of the schema commands. */
@Command(
        name = "schema",
        description = "Work with the schema files of a shared world.",
        subcommands = CompileCommand.class)
public final class SchemaCommand {
    private SchemaCommand() {}
}
