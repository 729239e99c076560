/** The authoritative state of a world, as a deterministic state machine. Start at {@link dev.tickwork.world.store.Store}. */
package dev.tickwork.world.store;
