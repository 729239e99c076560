package dev.tickwork.cli.scene;

import dev.tickwork.core.GameLoop;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The layer names that a program would give its loop, for files that use them without declaring them. */
final class LayerNames {
    @Option(
            names = "--layer",
            paramLabel = "NUMBER=NAME",
            description = "Name a layer that the file uses but does not declare.")
    Map<Integer, String> names = new LinkedHashMap<>();

    void applyTo(GameLoop loop) {
        names.forEach(loop.layers()::setName);
    }
}
