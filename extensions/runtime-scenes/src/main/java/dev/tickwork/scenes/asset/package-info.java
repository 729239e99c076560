/** The files of a Unity project as they lie on disk: their dialect of YAML, their documents, and their guids. */
package dev.tickwork.scenes.asset;
