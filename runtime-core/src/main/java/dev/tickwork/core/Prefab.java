package dev.tickwork.core;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;

/** A recipe for an object and its children. It holds no state of any loop, so one can serve many. */
public final class Prefab {
    private final String name;
    private final Consumer<GameObject> build;

    private Prefab(String name, Consumer<GameObject> build) {
        this.name = requireNonNull(name, "name");
        this.build = requireNonNull(build, "build");
    }

    /**
     * A prefab whose instances are made by calling {@code build} on a new, empty object of this name. Nothing that it
     * creates wakes until it returns. If it throws, all of that is discarded and {@code instantiate} throws the same.
     */
    public static Prefab of(String name, Consumer<GameObject> build) {
        return new Prefab(name, build);
    }

    /** The name that its instances begin with. */
    public String name() {
        return name;
    }

    /** Runs the recipe on {@code root}. Call it from another prefab's recipe to make a variant. */
    public void applyTo(GameObject root) {
        build.accept(requireNonNull(root, "root"));
    }

    @Override
    public String toString() {
        return "prefab '" + Names.printable(name) + "'";
    }
}
