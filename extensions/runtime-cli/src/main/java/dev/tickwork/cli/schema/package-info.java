/** {@code tickwork schema}: the schema compiler, for builds other than Maven. */
@NullMarked
package dev.tickwork.cli.schema;

import org.jspecify.annotations.NullMarked;
