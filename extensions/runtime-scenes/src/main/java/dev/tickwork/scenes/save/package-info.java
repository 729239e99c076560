/** Writes live objects in Tickwork's format, as their differences from defaults and from their prefabs. */
package dev.tickwork.scenes.save;
