package dev.tickwork.net.files;

import dev.tickwork.net.wire.Goodbye;
import java.nio.file.Path;
import java.util.List;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Parses one YAML document to its nodes. Errors quote no line of it, since a key may be given in its place. */
final class YamlFile {
    private static final int MAXIMUM_DEPTH = 32;

    private YamlFile() {}

    static Node read(Path file) {
        String text = TextFile.read(file, file.toString());
        LoadSettings settings =
                LoadSettings.builder().setSchema(new CoreSchema()).build();
        try {
            requireShallow(parse(text, settings));
            return new Composer(settings, parse(text, settings))
                    .getSingleNode()
                    .orElseThrow(() -> new YamlEngineException("the file is empty"));
        } catch (MarkedYamlEngineException invalid) {
            int line = invalid.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            String context =
                    invalid.getContext() == null || invalid.getContext().isEmpty() ? "" : invalid.getContext() + ", ";
            throw new IllegalArgumentException(file + ":" + line + ": invalid YAML: "
                    + Goodbye.printable(context + invalid.getProblem()) + hint(text, line));
        } catch (YamlEngineException invalid) {
            throw new IllegalArgumentException(file + ": " + Goodbye.printable(String.valueOf(invalid.getMessage())));
        }
    }

    /** A no-break space looks like any other, and the parser notices it only a line later. */
    private static String hint(String text, int line) {
        List<String> lines = text.lines().limit(line).toList();
        for (int index = Math.max(0, line - 2); index < lines.size(); index++) {
            if (lines.get(index).indexOf('\u00A0') >= 0) {
                return " (line " + (index + 1) + " has a no-break space)";
            }
        }
        return "";
    }

    private static Parser parse(String text, LoadSettings settings) {
        return new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** The composer recurses, and has no limit of its own. */
    private static void requireShallow(Parser events) {
        int depth = 0;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof CollectionStartEvent && ++depth > MAXIMUM_DEPTH) {
                throw new YamlEngineException("values nest more than " + MAXIMUM_DEPTH + " deep");
            } else if (event instanceof CollectionEndEvent) {
                depth--;
            }
        }
    }
}
