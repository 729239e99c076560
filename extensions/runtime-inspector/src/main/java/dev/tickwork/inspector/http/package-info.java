/** The loopback web server: whom it answers, and with what. */
@NullMarked
package dev.tickwork.inspector.http;

import org.jspecify.annotations.NullMarked;
