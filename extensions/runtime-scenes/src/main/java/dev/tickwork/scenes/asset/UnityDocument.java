package dev.tickwork.scenes.asset;

import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.text.Text;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One object of a Unity file. It is parsed only as far as it is asked about. */
public final class UnityDocument {
    private final Text text;
    private final int classId;
    private final long fileId;
    private final boolean stripped;
    private final int line;
    private final int start;
    private final boolean shared;
    int end;
    private @Nullable Node fields;

    /** {@code start} is the line after the header; a {@code shared} document keeps its fields once they are parsed. */
    UnityDocument(Text text, int classId, long fileId, boolean stripped, int line, int start, boolean shared) {
        this.text = text;
        this.classId = classId;
        this.fileId = fileId;
        this.stripped = stripped;
        this.line = line;
        this.start = Math.min(start, text.length());
        this.shared = shared;
    }

    public int classId() {
        return classId;
    }

    public long fileId() {
        return fileId;
    }

    /** Whether it is only a local name for an object of a prefab instance. */
    public boolean isStripped() {
        return stripped;
    }

    public Location where() {
        return new Location(text.file(), line);
    }

    public String className() {
        return text.slice(start, text.endOfLine(start)).replace(":", "").strip();
    }

    /** All its fields. */
    public Node fields() {
        Node parsed = fields != null
                ? fields
                : new UnityYaml(new Cursor(text, text.endOfLine(start) + 1, end, line + 2)).fields();
        fields = shared ? parsed : null;
        return parsed;
    }

    /** A mapping of just those of these fields that it has. */
    public Node only(String... names) {
        Map<String, Node> some = new HashMap<>();
        for (String name : names) {
            some.computeIfAbsent(name, this::field);
        }
        return new Node.Mapping(some, false, line);
    }

    /** One field, under the first of these names that it has, or null. */
    public @Nullable Node field(String... names) {
        int indent = -1;
        int number = line + 2;
        for (int offset = text.endOfLine(start) + 1; offset < end; offset = text.endOfLine(offset) + 1, number++) {
            int first = text.skipSpaces(offset);
            indent = indent < 0 && text.at(first) != '\n' ? first - offset : indent;
            for (int index = 0; index < names.length && first - offset == indent; index++) {
                int colon = first + names[index].length();
                if (text.at(colon) == ':' && text.startsWith(first, names[index])) {
                    return new UnityYaml(new Cursor(text, colon + 1, end, number)).value(indent, true, 0);
                }
            }
        }
        return null;
    }

    /** How many of its lines begin with this, after their indentation. */
    public int countLines(String beginning) {
        int count = 0;
        for (int offset = start; offset < end; offset = text.endOfLine(offset) + 1) {
            count += text.startsWith(text.skipSpaces(offset), beginning) ? 1 : 0;
        }
        return count;
    }

    /** The reference in a field, under the first of these names that it has. */
    public Pointer pointer(String... names) {
        return Pointer.of(field(names), text.file());
    }
}
