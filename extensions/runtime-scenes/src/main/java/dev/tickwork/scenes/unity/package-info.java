/**
 * Turns a Unity scene or prefab into a plan. Each file is measured, then laid out once as a flat list in which nested
 * instances are written out, and the top file's list is assembled into a tree.
 */
package dev.tickwork.scenes.unity;
