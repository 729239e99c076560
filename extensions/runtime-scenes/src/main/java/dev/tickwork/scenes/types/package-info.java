/** Java's side of a file: which classes it may name, which fields they store, and how each type reads and writes. */
package dev.tickwork.scenes.types;
