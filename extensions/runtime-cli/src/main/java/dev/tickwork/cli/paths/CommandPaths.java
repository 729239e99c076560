package dev.tickwork.cli.paths;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;

/**
 * File names on the command line, in any locale. In the C locale, which containers often have, the JDK turns every byte
 * of an argument that is not ASCII into U+FFFD, and makes a path of such a name only from a URI.
 */
public final class CommandPaths {
    private static final Path RAW_ARGUMENTS = Path.of("/proc/self/cmdline");
    private static final Path RAW_FOLDER = Path.of("/proc/self/cwd");
    private static final char LOST = '\uFFFD';

    private CommandPaths() {}

    /** The path of this name. Where the locale cannot spell it, it is taken as UTF-8. */
    public static Path of(String name) {
        try {
            Path path = Path.of(name);
            return Files.isDirectory(Path.of("")) ? path : current().resolve(path);
        } catch (InvalidPathException unspellable) {
            if (File.separatorChar != '/' || name.indexOf('\0') >= 0) {
                throw unspellable;
            }
            String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
            String base = name.startsWith("/") ? "file://" : current().toUri().toString();
            return Path.of(URI.create(base + escaped.replace("%2f", "/")));
        }
    }

    /** The current folder, whose name the JDK loses in the same way. */
    public static Path current() {
        Path assumed = Path.of("").toAbsolutePath();
        try {
            return Files.isDirectory(assumed) ? assumed : RAW_FOLDER.toRealPath();
        } catch (IOException elsewhere) {
            return assumed;
        }
    }

    /** A path as it is told to the user: from the current folder if it lies there. */
    public static String nameOf(Path file) {
        String current = current().toUri().getPath();
        String whole = requireNonNullElse(file.toUri().getPath(), file.toString());
        return whole.startsWith(current) ? whole.substring(current.length()) : whole;
    }

    /** The arguments, with what the JDK lost of them read again where Linux keeps it. */
    public static String[] recover(String[] arguments) {
        if (Stream.of(arguments).allMatch(argument -> argument.indexOf(LOST) < 0)) {
            return arguments;
        }
        try {
            return recover(arguments, Files.readAllBytes(RAW_ARGUMENTS));
        } catch (IOException elsewhere) {
            return arguments;
        }
    }

    /** {@code raw} is the whole command line, with a zero byte after each word. */
    static String[] recover(String[] arguments, byte[] raw) {
        String[] words = new String(raw, UTF_8).split("\0", -1);
        String[] asDecoded = new String(raw, US_ASCII).split("\0", -1);
        int end = words.length - 1;
        int start = end - arguments.length;
        return start >= 0 && Arrays.equals(arguments, Arrays.copyOfRange(asDecoded, start, end))
                ? Arrays.copyOfRange(words, start, end)
                : arguments;
    }
}
