package dev.tickwork.schema;

import dev.tickwork.schema.syntax.SchemaLexer;
import dev.tickwork.schema.syntax.SchemaParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The syntax tree of one file, and the place where its problems are noted. */
final class ParsedFile {
    private static final int MAXIMUM_NESTING = 64;

    final Sources.Source source;
    final SchemaParser.FileContext tree;
    final List<ParsedFile> imports = new ArrayList<>();
    private final CommonTokenStream tokens;
    private final List<SchemaException.Problem> problems;

    /** Parses a file, or throws a {@link SchemaException} at its first syntax error. */
    ParsedFile(Sources.Source source, List<SchemaException.Problem> problems) {
        this.source = source;
        this.problems = problems;
        tokens = new CommonTokenStream(new SchemaLexer(CharStreams.fromString(source.text())));
        SyntaxErrors errors = new SyntaxErrors(source.location());
        tokens.fill();
        int depth = 0;
        for (Token token : tokens.getTokens()) {
            if (token.getText().length() == 1) {
                depth += "{[(".contains(token.getText()) ? 1 : "}])".contains(token.getText()) ? -1 : 0;
            }
            if (depth > MAXIMUM_NESTING) {
                throw errors.at(token, "brackets nest more than " + MAXIMUM_NESTING + " deep");
            }
        }
        SchemaParser parser = new SchemaParser(tokens);
        parser.removeErrorListeners();
        parser.addErrorListener(errors);
        tree = parser.file();
    }

    String packageName() {
        return tree.dotted() == null ? "" : tree.dotted().getText();
    }

    /** Whether this file is the other or imports it, directly or not. */
    boolean sees(ParsedFile other) {
        Set<ParsedFile> seen = new HashSet<>(Set.of(this));
        Deque<ParsedFile> open = new ArrayDeque<>(seen);
        while (!open.isEmpty() && !seen.contains(other)) {
            open.remove().imports.stream().filter(seen::add).forEach(open::add);
        }
        return seen.contains(other);
    }

    Declaration declare(String scope, ParserRuleContext whole, SchemaParser.NameContext name) {
        String file = source.isBuiltIn() ? source.location() : source.path();
        return new Declaration(
                scope,
                name.getText(),
                file,
                name.start.getLine(),
                name.start.getCharPositionInLine() + 1,
                commentAbove(whole.start));
    }

    void report(Token at, String cause) {
        problems.add(
                new SchemaException.Problem(source.location(), at.getLine(), at.getCharPositionInLine() + 1, cause));
    }

    /** Reads a number that must be in a range. One that is not is reported and gives -1. */
    int number(Token token, String what, int minimum, int maximum) {
        String digits = token.getText();
        long value = digits.length() > 18 ? Long.MAX_VALUE : Long.parseLong(digits);
        if (value < minimum || value > maximum) {
            report(token, what + " must be from " + minimum + " to " + maximum + ", but is " + digits);
            return -1;
        }
        return (int) value;
    }

    private String commentAbove(Token first) {
        Deque<String> lines = new ArrayDeque<>();
        int line = first.getLine();
        for (int index = first.getTokenIndex() - 1; index >= 0; index--) {
            Token comment = tokens.get(index);
            boolean trailsCode = index > 0 && tokens.get(index - 1).getLine() == comment.getLine();
            if (comment.getType() != SchemaLexer.COMMENT
                    || trailsCode
                    || comment.getLine() + comment.getText().lines().count() < line) {
                break;
            }
            lines.addFirst(comment.getText()
                    .replaceAll("^//+ ?|^/\\*+|\\*+/$|(?m)^[ \\t]*\\* ?", "")
                    .strip());
            line = comment.getLine();
        }
        return String.join("\n", lines).strip();
    }
}
