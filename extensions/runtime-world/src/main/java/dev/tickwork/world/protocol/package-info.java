/** What passes between a worker and the store: messages up, ops down, their bytes, and the connection that carries them. */
package dev.tickwork.world.protocol;
