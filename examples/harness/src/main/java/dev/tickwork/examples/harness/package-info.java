/**
 * Many seeded episodes of a simulation, on a thread pool and as fast as they will go. {@code Episode}, {@code Forager}
 * and {@code Bush} are the simulation; the rest would serve any other. Start reading at {@link
 * dev.tickwork.examples.harness.Harness}.
 */
@NullMarked
package dev.tickwork.examples.harness;

import org.jspecify.annotations.NullMarked;
