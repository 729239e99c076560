/** Clocks, deadlines and guards that the scheduler shares with the frame loop. Not API: any of it may change. */
@NullMarked
package dev.tickwork.coroutines.internal;

import org.jspecify.annotations.NullMarked;
