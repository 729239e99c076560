package dev.tickwork.net.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a small text file however it was saved: UTF-8, UTF-16 or UTF-32, with or without a mark, any line ends. */
public final class TextFile {
    private static final int MAXIMUM_BYTES = 1 << 20;

    private TextFile() {}

    /**
     * Bytes that are not of the encoding become U+FFFD, so that a comment in a legacy code page does no harm.
     *
     * @param noun what errors call the file. Not its path, if a secret may have been put where the path belongs.
     */
    public static String read(Path file, String noun) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAXIMUM_BYTES + 1);
        } catch (IOException failure) {
            throw new IllegalArgumentException("Cannot read " + noun + ": " + describe(failure, file));
        }
        if (bytes.length > MAXIMUM_BYTES) {
            throw new IllegalArgumentException(
                    "Cannot read " + noun + ": it is larger than the limit of " + MAXIMUM_BYTES + " bytes");
        }
        return new String(bytes, charsetOf(bytes))
                .replaceFirst("^\uFEFF+", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String describe(IOException failure, Path file) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (Files.isDirectory(file)) {
            return "it is a folder";
        }
        return failure instanceof AccessDeniedException
                ? "permission denied"
                : String.valueOf(failure.getMessage()).replace(file + ": ", "");
    }

    /** As YAML does it: by the mark, or else by the zeros around the first character, which is ASCII. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return bytes[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
