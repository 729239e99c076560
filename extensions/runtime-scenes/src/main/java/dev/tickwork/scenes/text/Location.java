package dev.tickwork.scenes.text;

import dev.tickwork.scenes.report.SceneFileException;
import org.jspecify.annotations.Nullable;

/** A line of a file, counted from 1, or with 0 the file as a whole. */
public record Location(String file, int line) {
    public SceneFileException error(String problem) {
        return error(problem, null);
    }

    public SceneFileException error(String problem, @Nullable Throwable cause) {
        return new SceneFileException(file.isEmpty() ? "." : Words.printable(file), line, problem, cause);
    }
}
