/** {@code tickwork world}: serves a world to other processes, and makes the key and tokens that let them in. */
@NullMarked
package dev.tickwork.cli.world;

import org.jspecify.annotations.NullMarked;
