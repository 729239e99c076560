package dev.tickwork.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command in this JVM, with what it printed. Line ends are LF on every system. */
public record Invocation(int exitCode, String out, String err) {
    /** Runs {@code tickwork} with these arguments, each turned into a string. */
    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exitCode = Tickwork.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Invocation(exitCode, textOf(out), textOf(err));
    }

    private static String textOf(StringWriter printed) {
        return printed.toString().replace(System.lineSeparator(), "\n");
    }
}
