/** Runs the whole suite and writes its tables and chart into the manual. */
@NullMarked
package dev.tickwork.bench.report;

import org.jspecify.annotations.NullMarked;
