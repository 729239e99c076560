/** The health-pack game over sockets: the world, two servers and three clients, each in a process of its own. */
@NullMarked
package dev.tickwork.examples.network;

import org.jspecify.annotations.NullMarked;
