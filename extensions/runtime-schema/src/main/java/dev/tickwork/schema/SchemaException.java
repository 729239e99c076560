package dev.tickwork.schema;

import java.util.List;
import java.util.stream.Collectors;

/** Schema files that cannot be compiled. The message has a line per problem: {@code file:line:column: cause}. */
public final class SchemaException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** One thing that is wrong. Lines and columns count from 1, and are 0 where the whole file is meant. */
    public record Problem(String file, int line, int column, String cause) implements java.io.Serializable {
        @Override
        public String toString() {
            return file + (line == 0 ? "" : ":" + line + ":" + column) + ": " + cause;
        }
    }

    private final Problem[] problems;

    public SchemaException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(Problem[]::new);
    }

    public List<Problem> problems() {
        return List.of(problems);
    }
}
