/** A shared world inside one process. {@link dev.tickwork.world.LocalWorld} hosts the store for any connections. */
package dev.tickwork.world;
