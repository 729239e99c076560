package dev.tickwork.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the third-party reference files that lie beside the checkout and are no part of it. */
public final class SharedData {
    private SharedData() {}

    /** Resolves a path under the data folder. Without that folder the test is skipped, or fails if CI is true. */
    public static Path resolve(String relative) {
        Path data = Path.of(System.getProperty("tickwork.root", ".."), "..", "shared", "data")
                .normalize();
        if (Files.isDirectory(data)) {
            return data.resolve(relative);
        }
        String message = "The reference data is not at " + data;
        return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
    }
}
