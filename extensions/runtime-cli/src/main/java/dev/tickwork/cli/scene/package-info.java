/** {@code tickwork scene}: shows, converts and runs scene files, Tickwork's and Unity's. */
@NullMarked
package dev.tickwork.cli.scene;

import org.jspecify.annotations.NullMarked;
