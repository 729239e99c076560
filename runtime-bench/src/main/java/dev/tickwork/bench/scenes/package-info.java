/** Loading scene files, ours and Unity's, beside a bare parse of the same bytes. */
@NullMarked
package dev.tickwork.bench.scenes;

import org.jspecify.annotations.NullMarked;
