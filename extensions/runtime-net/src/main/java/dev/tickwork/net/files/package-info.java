/** Reads the small files that a user supplies: YAML, keys and certificates. It is not exported. */
package dev.tickwork.net.files;
