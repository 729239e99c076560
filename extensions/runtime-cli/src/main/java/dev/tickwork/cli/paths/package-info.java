/** File names on the command line, which the root and the subcommands share. */
@NullMarked
package dev.tickwork.cli.paths;

import org.jspecify.annotations.NullMarked;
