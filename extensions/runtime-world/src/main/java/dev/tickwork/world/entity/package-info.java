/** Entities outside a running world: how they are put together, what makes one valid, and snapshot files. */
package dev.tickwork.world.entity;
