package dev.tickwork.scenes.yaml;

import static dev.tickwork.scenes.text.Words.quote;

import dev.tickwork.scenes.text.Limits;
import dev.tickwork.scenes.text.Location;
import dev.tickwork.scenes.text.Node;
import dev.tickwork.scenes.text.Text;
import dev.tickwork.scenes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds a tree from the events of snakeyaml-engine. No tag makes an object, and no alias multiplies one. */
public final class YamlReader {
    /** The library copies its buffer at each refill, which with its small default makes long scalars quadratic. */
    private static final int BUFFER_CHARS = 1 << 15;

    private static final int MOST_SHARED_KEYS = 4096;

    private final String file;
    private final StreamReader stream;
    private final Parser parser;
    private final Map<String, String> sharedKeys = new HashMap<>();

    private YamlReader(Text text) {
        file = text.file();
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.min(BUFFER_CHARS, text.length() + 2))
                .build();
        stream = new StreamReader(settings, text.reader());
        parser = new ParserImpl(settings, stream);
    }

    /** The file's one document; blank if it has none. */
    public static Node read(Text text) {
        checkLines(text);
        YamlReader reader = new YamlReader(text);
        try {
            return reader.document();
        } catch (MarkedYamlEngineException invalid) {
            int line = invalid.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
            String context = invalid.getContextMark()
                    .map(mark -> " (" + invalid.getContext() + " from line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            throw new Location(text.file(), line)
                    .error("this is not valid YAML: " + Words.printable(invalid.getProblem() + context), invalid);
        } catch (ReaderException special) {
            String before = text.slice(0, text.length());
            before = before.substring(0, before.indexOf(special.getCodePoint()) + 1);
            throw new Location(text.file(), (int) before.lines().count())
                    .error(
                            String.format(
                                    Locale.ROOT,
                                    "YAML allows U+%04X only as an escape in double quotes",
                                    special.getCodePoint()),
                            special);
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException invalid) {
            throw new Location(text.file(), reader.stream.getLine() + 1)
                    .error("this is not valid YAML: " + Words.printable(String.valueOf(invalid.getMessage())), invalid);
        }
    }

    private static void checkLines(Text text) {
        int line = 1;
        for (int start = 0; start < text.length(); line++) {
            int end = text.endOfLine(start);
            Limits.check(end - start, Limits.LINE_BYTES, "bytes in a line", text.file(), line);
            start = end + 1;
        }
    }

    private Node document() {
        parser.next();
        if (parser.next().getEventId() == Event.ID.StreamEnd) {
            return new Node.Scalar("", false, 1);
        }
        Event first = parser.next();
        Node root = node(first, lineOf(first), 0);
        parser.next();
        Event last = parser.next();
        if (last.getEventId() != Event.ID.StreamEnd) {
            throw new Location(file, lineOf(last)).error("a second YAML document begins here, but a file holds one");
        }
        return root;
    }

    private Node node(Event event, int line, int depth) {
        Limits.check(depth, Limits.TEXT_DEPTH, "levels of nesting", file, line);
        if (event instanceof ScalarEvent scalar && scalar.getTag().isEmpty()) {
            return new Node.Scalar(scalar.getValue(), !scalar.isPlain(), line);
        }
        if (event instanceof CollectionStartEvent start && start.getTag().isEmpty()) {
            return event.getEventId() == Event.ID.MappingStart
                    ? new Node.Mapping(entries(depth), start.isFlow(), line)
                    : new Node.Sequence(items(depth), start.isFlow(), line);
        }
        throw new Location(file, lineOf(event))
                .error(
                        "YAML tags (!) and aliases (*) are not part of this format. Quote the text, or to share objects use a prefab.");
    }

    private List<Node> items(int depth) {
        List<Node> items = new ArrayList<>(4);
        for (Event event = parser.next(); event.getEventId() != Event.ID.SequenceEnd; event = parser.next()) {
            int line = lineOf(event);
            Limits.check(items.size() + 1L, Limits.ITEMS, "objects or items in a list", file, line);
            items.add(node(event, line, depth + 1));
        }
        return items;
    }

    private Map<String, Node> entries(int depth) {
        Map<String, Node> entries = new LinkedHashMap<>(4);
        for (Event event = parser.next(); event.getEventId() != Event.ID.MappingEnd; event = parser.next()) {
            int line = lineOf(event);
            Limits.check(entries.size() + 1L, Limits.ITEMS, "entries in a mapping", file, line);
            String key = share(node(event, line, depth + 1).asText(file));
            Node earlier = entries.put(key, node(parser.next(), line, depth + 1));
            if (earlier != null) {
                throw new Location(file, line)
                        .error(quote(key) + " is already given on line " + earlier.line()
                                + ". If it is a second component of one class, add #2 to its name.");
            }
        }
        return entries;
    }

    private String share(String key) {
        String known = sharedKeys.size() < MOST_SHARED_KEYS ? sharedKeys.putIfAbsent(key, key) : sharedKeys.get(key);
        return known == null ? key : known;
    }

    private static int lineOf(Event event) {
        return event.getStartMark().orElseThrow().getLine() + 1;
    }
}
