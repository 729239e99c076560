/** A multiplayer game with one health pack. docs/health-pack.md builds it step by step. */
@NullMarked
package dev.tickwork.examples.healthpack;

import org.jspecify.annotations.NullMarked;
