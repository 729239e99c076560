package dev.tickwork.weaver;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars that the build has packaged. */
final class Packaged {
    static final String VERSION = System.getProperty("tickwork.version");
    static final Path ROOT = Path.of(System.getProperty("tickwork.root"));
    static final Path WEAVER = ROOT.resolve("extensions/runtime-weaver/target/runtime-weaver-" + VERSION + ".jar");
    static final Path COROUTINES = ROOT.resolve("runtime-coroutines/target/runtime-coroutines-" + VERSION + ".jar");

    private Packaged() {}

    static String path(Object... entries) {
        return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
