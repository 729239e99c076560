/**
 * Levels as data. {@link dev.tickwork.scenes.SceneFiles} loads and saves Tickwork's own YAML scenes and prefabs, and
 * {@link dev.tickwork.scenes.UnityProject} loads those of a Unity project.
 */
package dev.tickwork.scenes;
