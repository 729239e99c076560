package dev.tickwork.scenes.format;

import dev.tickwork.scenes.text.Limits;
import dev.tickwork.scenes.text.Text;
import java.util.List;

/** Counts a file's objects from its lines alone, so that one with too many is refused before it fills the heap. */
final class Census {
    private static final List<String> OTHER_LISTS =
            List.of("components:", "settings:", "\"components\"", "\"settings\"");

    private Census() {}

    static void check(Text text) {
        int objects = 0;
        int skipDeeperThan = Integer.MAX_VALUE;
        int line = 1;
        for (int start = 0; start < text.length(); start = text.endOfLine(start) + 1, line++) {
            int first = text.skipSpaces(start);
            if (first - start > skipDeeperThan || text.at(first) == '\n' || text.at(first) == '#') {
                continue;
            }
            skipDeeperThan = Integer.MAX_VALUE;
            boolean item = text.startsWith(first, "- ") || text.startsWith(first, "-\n");
            int content = item ? text.skipSpaces(first + 1) : first;
            if (item ? !isNumber(text.at(content)) : first > start && text.at(first) == '{') {
                Limits.check(++objects, Limits.OBJECTS, "objects", text.file(), line);
            }
            for (String key : OTHER_LISTS) {
                if (text.startsWith(content, key)) {
                    skipDeeperThan = content - start;
                }
            }
        }
    }

    private static boolean isNumber(int first) {
        return first == '-' || first == '.' || (first >= '0' && first <= '9');
    }
}
