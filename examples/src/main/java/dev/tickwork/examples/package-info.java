/** Small programs, one question each. Run one with {@code mvn -q -Dexample=Name}; most end with what they print. */
@NullMarked
package dev.tickwork.examples;

import org.jspecify.annotations.NullMarked;
