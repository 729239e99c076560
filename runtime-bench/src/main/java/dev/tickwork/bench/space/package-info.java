/** The cost of space: moving hierarchies, detecting triggers and casting rays. */
@NullMarked
package dev.tickwork.bench.space;

import org.jspecify.annotations.NullMarked;
