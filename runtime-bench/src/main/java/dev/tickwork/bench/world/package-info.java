/** The store of a shared world, beside checking every entity against every query. */
@NullMarked
package dev.tickwork.bench.world;

import org.jspecify.annotations.NullMarked;
