package dev.tickwork.cli.snapshot;

import picocli.CommandLine.Command;

/** The parent of the snapshot commands. */
@Command(name = "snapshot", description = "Work with the snapshots of a shared world.", subcommands = ShowCommand.class)
public final class SnapshotCommand {
    private SnapshotCommand() {}
}
