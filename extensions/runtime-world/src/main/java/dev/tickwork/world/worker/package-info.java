/**
 * Binds a connection to a game loop: objects for entities, behaviours that follow authority, players and transform
 * sync. Start at {@link dev.tickwork.world.worker.Worker}, or without a loop at
 * {@link dev.tickwork.world.worker.Dispatcher}.
 */
package dev.tickwork.world.worker;
