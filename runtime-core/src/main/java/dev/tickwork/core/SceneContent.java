package dev.tickwork.core;

/** The part of a scene load that runs on the loop's thread. */
@FunctionalInterface
public interface SceneContent {
    /**
     * Makes the scene's objects; every new root goes into {@code scene}. Nothing wakes until all is built, and if this
     * throws, all that it made is discarded and the running scenes stay as they were.
     */
    void build(Scene scene);

    /**
     * Runs once the load can no longer fail, after the scenes it replaces are gone and before anything of it wakes. It
     * is the place to change settings of the loop.
     */
    default void beforeAwake(Scene scene) {}
}
