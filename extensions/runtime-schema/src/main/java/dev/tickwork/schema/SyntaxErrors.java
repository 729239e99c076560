package dev.tickwork.schema;

import dev.tickwork.schema.syntax.SchemaLexer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Ends the parse at the first syntax error, in the words of the schema language rather than the parser's. */
final class SyntaxErrors extends BaseErrorListener {
    private static final int LONGEST_QUOTE = 40;

    private final String location;

    SyntaxErrors(String location) {
        this.location = location;
    }

    @Override
    public void syntaxError(
            Recognizer<?, ?> recognizer,
            Object offending,
            int line,
            int column,
            String message,
            @Nullable RecognitionException failure) {
        Token token = (Token) offending;
        if (token.getType() == SchemaLexer.OPEN_COMMENT) {
            throw at(token, "this comment is never closed");
        }
        if (failure instanceof NoViableAltException) {
            throw at(token, "did not expect " + quote(token) + " here");
        }
        Parser parser = (Parser) recognizer;
        IntervalSet expected = failure == null ? parser.getExpectedTokens() : failure.getExpectedTokens();
        throw at(token, "expected " + describe(expected, parser) + " but found " + quote(token));
    }

    SchemaException at(Token token, String cause) {
        return new SchemaException(List.of(
                new SchemaException.Problem(location, token.getLine(), token.getCharPositionInLine() + 1, cause)));
    }

    private static String describe(IntervalSet expected, Parser parser) {
        Set<String> words = new LinkedHashSet<>();
        for (int type : expected.toList()) {
            String word = switch (type) {
                case Token.EOF -> "the end of the file";
                case SchemaLexer.NAME -> "a name";
                case SchemaLexer.UINT, SchemaLexer.NUMBER -> "a number";
                case SchemaLexer.STRING -> "a string";
                default -> parser.getVocabulary().getDisplayName(type);
            };
            // Every keyword is a name as well.
            words.add(expected.contains(SchemaLexer.NAME) && word.matches("'\\w+'") ? "a name" : word);
        }
        return String.join(" or ", words);
    }

    private static String quote(Token token) {
        if (token.getType() == Token.EOF) {
            return "the end of the file";
        }
        String text = token.getText();
        int first = text.codePointAt(0);
        if (first < ' ' || first > '~') {
            return String.format(Locale.ROOT, "the character U+%04X", first);
        }
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + start.replaceAll("\\p{Cntrl}", "?") + "'";
    }
}
