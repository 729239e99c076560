/** Says which entities a worker wants: for good, as interest, or once, as an entity query. */
package dev.tickwork.world.query;
