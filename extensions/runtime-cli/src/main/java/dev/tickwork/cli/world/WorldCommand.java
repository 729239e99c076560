package dev.tickwork.cli.world;

import picocli.CommandLine.Command;

/** The parent of the world commands. */
@Command(
        name = "world",
        description = "Serve a shared world to workers in other processes.",
        subcommands = {ServeCommand.class, CheckCommand.class, KeyCommand.class, TokenCommand.class})
public final class WorldCommand {
    private WorldCommand() {}
}
