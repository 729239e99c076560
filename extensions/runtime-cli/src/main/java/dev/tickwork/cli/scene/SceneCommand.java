package dev.tickwork.cli.scene;

import picocli.CommandLine.Command;

/** The parent of the scene commands. */
@Command(
        name = "scene",
        description = "Show, convert and run scenes and prefabs, Tickwork's or Unity's.",
        subcommands = {ShowCommand.class, ConvertCommand.class, RunCommand.class})
public final class SceneCommand {
    private SceneCommand() {}
}
