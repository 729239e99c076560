/** {@code tickwork snapshot}: reads the snapshot files of a shared world. */
@NullMarked
package dev.tickwork.cli.snapshot;

import org.jspecify.annotations.NullMarked;
