/**
 * Work that is spread over frames. Any {@link java.util.Iterator} is a routine: each value it gives says what to wait
 * for. {@link dev.tickwork.coroutines.Yield} has the waits, {@link dev.tickwork.coroutines.Routines} composes routines,
 * and {@link dev.tickwork.coroutines.CoroutineScheduler} runs them.
 */
@NullMarked
package dev.tickwork.coroutines;

import org.jspecify.annotations.NullMarked;
