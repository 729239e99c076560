/** What the page's panels show, for a loop and a world alike, and how it is read without holding either up. */
@NullMarked
package dev.tickwork.inspector.view;

import org.jspecify.annotations.NullMarked;
