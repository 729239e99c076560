/** The cost of woven routines: to resume, to start and to keep. */
@NullMarked
package dev.tickwork.bench.weaver;

import org.jspecify.annotations.NullMarked;
