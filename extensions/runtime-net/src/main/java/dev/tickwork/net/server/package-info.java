/** The world's side: a store behind a port, who is let in to it, and what each connection may cost. */
package dev.tickwork.net.server;
