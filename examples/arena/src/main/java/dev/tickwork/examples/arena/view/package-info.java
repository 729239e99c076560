/** Draws the game with glowing lines. It only reads the rules' state, and it loads no file. */
@NullMarked
package dev.tickwork.examples.arena.view;

import org.jspecify.annotations.NullMarked;
