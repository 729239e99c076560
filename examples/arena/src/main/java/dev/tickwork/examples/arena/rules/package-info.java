/**
 * The game itself, in the XY plane. Nothing here knows of libGDX, so tests play it without a display. {@link
 * dev.tickwork.examples.arena.rules.Director} runs the screens, {@code Prefabs} says what each thing is made of, and
 * {@code Waves} is the level script.
 */
@NullMarked
package dev.tickwork.examples.arena.rules;

import org.jspecify.annotations.NullMarked;
