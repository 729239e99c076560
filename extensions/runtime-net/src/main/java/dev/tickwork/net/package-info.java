/** The worker's side: a connection to a world in another process. */
package dev.tickwork.net;
