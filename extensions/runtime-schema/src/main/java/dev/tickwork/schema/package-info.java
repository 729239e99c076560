/** Reads {@code .schema} files into a model that can check and show encoded data at run time. Start at {@link dev.tickwork.schema.Schema}. */
package dev.tickwork.schema;
