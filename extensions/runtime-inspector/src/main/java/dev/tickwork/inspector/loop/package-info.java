/** Reads a game loop for the page. */
@NullMarked
package dev.tickwork.inspector.loop;

import org.jspecify.annotations.NullMarked;
