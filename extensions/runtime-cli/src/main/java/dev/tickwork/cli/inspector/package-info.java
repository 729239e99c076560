/** The options with which a command offers the inspector. */
@NullMarked
package dev.tickwork.cli.inspector;

import org.jspecify.annotations.NullMarked;
