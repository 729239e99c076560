package dev.tickwork.scenes;

import static java.util.Objects.requireNonNullElse;

/** The class loader that is meant when none is given. */
final class Loaders {
    private Loaders() {}

    static ClassLoader ofContext() {
        return requireNonNullElse(Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
    }
}
