/** A worker's side of the protocol: its copy of what it sees, its callbacks, and its commands in flight. */
package dev.tickwork.world.view;
