package dev.tickwork.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.function.DoubleConsumer;

/** Something that can be loaded as a scene, any number of times and into any loop: code, or a file. */
public interface SceneSource {
    /** The name of the scenes it gives. */
    String name();

    /**
     * Does the slow part of a load, such as reading and checking a file. It may run on another thread, so it must not
     * touch a loop.
     *
     * @param progress may be told the share done, from 0 to 1
     */
    SceneContent read(DoubleConsumer progress) throws IOException;

    /** A scene that is built by code. */
    static SceneSource of(String name, SceneContent content) {
        requireNonNull(name, "name");
        requireNonNull(content, "content");
        return new SceneSource() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public SceneContent read(DoubleConsumer progress) {
                return content;
            }
        };
    }
}
