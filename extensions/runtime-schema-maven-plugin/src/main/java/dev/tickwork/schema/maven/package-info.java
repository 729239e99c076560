/** The goals that run the schema compiler in a Maven build. */
package dev.tickwork.schema.maven;
