/** One small game written for each engine, to measure a whole frame and not only its dispatch. */
@NullMarked
package dev.tickwork.bench.game;

import org.jspecify.annotations.NullMarked;
