package dev.tickwork.scenes.unity;

import dev.tickwork.scenes.types.Registry;

/** What the user has asked of a project's imports. */
public record Options(Registry scripts, boolean controllersAsCapsules) {}
