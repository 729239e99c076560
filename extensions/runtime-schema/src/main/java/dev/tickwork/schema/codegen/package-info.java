/** Writes Java for a schema. The code that it writes needs runtime-world. */
package dev.tickwork.schema.codegen;
