package dev.tickwork.scenes.format;

import dev.tickwork.scenes.text.Limits;
import dev.tickwork.scenes.text.Text;
import java.util.List;

/**
 * Counts a file's objects from its bytes alone, so that one with too many is refused at once and before it fills the
 * heap. Every list item outside components and settings that is not a number is an object. Odd layouts may be counted
 * short, and are then refused by the parser.
 */
final class Census {
    private static final List<String> OTHER_KEYS =
            List.of("components:", "settings:", "\"components\"", "\"settings\"");
    private static final int NOWHERE = Integer.MAX_VALUE;

    private final Text text;
    private int offset;
    private int line = 1;
    private int objects;

    private Census(Text text) {
        this.text = text;
    }

    static void check(Text text) {
        // An object needs a dash or a brace, and most files have too few of those to need a closer look.
        if (text.count('-', '{') > Limits.OBJECTS) {
            new Census(text).lines();
        }
    }

    private void lines() {
        int skipDeeperThan = NOWHERE;
        for (; offset < text.length(); offset = text.endOfLine(offset) + 1, line++) {
            int first = text.skipSpaces(offset);
            if (first - offset > skipDeeperThan || text.at(first) == '\n' || text.at(first) == '#') {
                continue;
            }
            boolean item = text.startsWith(first, "- ") || text.startsWith(first, "-\n");
            int content = item ? text.skipSpaces(first + 1) : first;
            if (item && !isNumber(text.at(content))) {
                count();
            }
            skipDeeperThan = isOtherKey(content) ? content - offset : NOWHERE;
            offset = startOfValue(content);
            if (skipDeeperThan == NOWHERE && opens(text.at(offset))) {
                brackets();
            }
        }
    }

    private int startOfValue(int content) {
        int colon = content;
        while (!opens(text.at(content)) && text.at(colon) != ':' && text.at(colon) != '\n') {
            colon++;
        }
        return text.at(colon) == ':' ? text.skipSpaces(colon + 1) : colon;
    }

    /** Goes to the end of a value in brackets or braces. In there, a brace after a bracket or comma opens an item. */
    private void brackets() {
        int depth = 0;
        int skipFromDepth = NOWHERE;
        int previous = ':';
        for (; offset < text.length(); offset++) {
            int next = text.at(offset);
            if (next == '#' && text.at(offset - 1) <= ' ') {
                offset = text.endOfLine(offset) - 1;
            } else if (next == '\n') {
                line++;
            } else if (next != ' ') {
                boolean begins = opens(previous) || previous == ',';
                if (begins && depth <= skipFromDepth) {
                    skipFromDepth = isOtherKey(offset) ? depth : NOWHERE;
                }
                if (begins && next == '{' && skipFromDepth == NOWHERE) {
                    count();
                }
                if ((begins || previous == ':') && (next == '"' || next == '\'')) {
                    skipQuoted(next);
                }
                depth += opens(next) ? 1 : next == ']' || next == '}' ? -1 : 0;
                skipFromDepth = depth < skipFromDepth ? NOWHERE : skipFromDepth;
                previous = next;
            }
            if (depth == 0) {
                return;
            }
        }
    }

    private void skipQuoted(int quote) {
        for (offset++; offset < text.length(); offset++) {
            int next = text.at(offset);
            if (quote == '"' ? next == '\\' : text.startsWith(offset, "''")) {
                offset++;
            } else if (next == quote) {
                return;
            }
            line += text.at(offset) == '\n' ? 1 : 0;
        }
    }

    private void count() {
        Limits.check(++objects, Limits.OBJECTS, "objects", text.file(), line);
    }

    private boolean isOtherKey(int start) {
        for (String key : OTHER_KEYS) {
            if (text.startsWith(start, key)) {
                return true;
            }
        }
        return false;
    }

    private static boolean opens(int character) {
        return character == '[' || character == '{';
    }

    private static boolean isNumber(int first) {
        return first == '-' || first == '.' || (first >= '0' && first <= '9');
    }
}
