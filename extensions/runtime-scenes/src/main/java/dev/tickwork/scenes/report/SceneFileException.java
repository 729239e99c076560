package dev.tickwork.scenes.report;

import org.jspecify.annotations.Nullable;

/** A scene or prefab could not be read, built or saved. The message is {@code file:line: problem}. */
public final class SceneFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final String problem;

    /** A problem at a line, counted from 1, or with 0 in the file as a whole. */
    public SceneFileException(String file, int line, String problem, @Nullable Throwable cause) {
        super(file + (line > 0 ? ":" + line : "") + ": " + problem, cause);
        this.file = file;
        this.line = line;
        this.problem = problem;
    }

    /** The file at fault, as a path from the root. It may be a prefab of the file that was asked for. */
    public String file() {
        return file;
    }

    /** The line, counted from 1, or 0 if the problem is with the file as a whole. */
    public int line() {
        return line;
    }

    /** The cause and, where there is one, the remedy. */
    public String problem() {
        return problem;
    }
}
