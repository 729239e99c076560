/** Reads Tickwork's own format: parses each file once, checks the limits, then expands prefab instances into a plan. */
package dev.tickwork.scenes.format;
