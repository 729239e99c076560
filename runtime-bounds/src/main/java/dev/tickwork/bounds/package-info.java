/** Where things are and how much room they take: left-handed, Y up, Z forward, in degrees and floats. */
@NullMarked
package dev.tickwork.bounds;

import org.jspecify.annotations.NullMarked;
