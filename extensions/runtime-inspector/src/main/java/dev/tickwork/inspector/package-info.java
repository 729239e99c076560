/** A page in the browser that shows a running loop or world. */
@NullMarked
package dev.tickwork.inspector;

import org.jspecify.annotations.NullMarked;
