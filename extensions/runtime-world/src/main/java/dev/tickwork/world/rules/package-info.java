/** What makes an entity, an update or a query valid. The store enforces it, and a worker checks it before sending. */
package dev.tickwork.world.rules;
