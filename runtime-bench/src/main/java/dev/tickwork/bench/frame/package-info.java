/** The cost of a frame: calling behaviours, resuming coroutines, and making and destroying objects. */
@NullMarked
package dev.tickwork.bench.frame;

import org.jspecify.annotations.NullMarked;
