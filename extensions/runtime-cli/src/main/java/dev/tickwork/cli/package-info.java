/** The {@code tickwork} command: its root, exit codes and error messages. Each subcommand has a package below this. */
@NullMarked
package dev.tickwork.cli;

import org.jspecify.annotations.NullMarked;
