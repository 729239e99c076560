package dev.tickwork.bounds;

import java.util.Objects;

/** A node of a pose hierarchy that needs no game loop. It starts as a root at the origin, unturned, at scale 1. */
public final class Pose extends PoseNode<Pose> {
    private final String name;

    public Pose() {
        this("unnamed");
    }

    /** A pose with a name for error messages. */
    public Pose(String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return "Pose '" + name + "'";
    }
}
