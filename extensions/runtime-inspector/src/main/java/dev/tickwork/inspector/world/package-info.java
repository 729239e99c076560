/** What the page shows of a shared world. */
@NullMarked
package dev.tickwork.inspector.world;

import org.jspecify.annotations.NullMarked;
