package dev.tickwork.inspector.view;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value as text, with how to set it and the id of what it refers to, if that can be selected. */
public record Value(Style style, String text, @Nullable String link) {
    public Value {
        text = Text.value(text);
    }

    public Value(Style style, String text) {
        this(style, text, null);
    }

    public static Value string(CharSequence text) {
        return new Value(Style.STRING, Text.value(text));
    }

    public static Value note(String text) {
        return new Value(Style.NOTE, text);
    }

    public static Value vector(double... coordinates) {
        return new Value(
                Style.VECTOR,
                Arrays.stream(coordinates).mapToObj(Text::coordinate).collect(Collectors.joining(" ")));
    }

    /** The page has a style sheet rule for each. */
    public enum Style {
        NUMBER,
        STRING,
        /** A boolean, enum constant or null. */
        KEYWORD,
        /** Coordinates with spaces between them. */
        VECTOR,
        PLAIN,
        /** Our words about a value, rather than the value. */
        NOTE
    }
}
