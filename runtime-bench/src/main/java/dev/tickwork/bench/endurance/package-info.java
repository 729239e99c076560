/** What JMH does not measure: the heap, start-up, and very long runs. */
@NullMarked
package dev.tickwork.bench.endurance;

import org.jspecify.annotations.NullMarked;
