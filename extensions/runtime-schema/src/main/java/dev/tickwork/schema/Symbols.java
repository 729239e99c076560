package dev.tickwork.schema;

import dev.tickwork.schema.syntax.SchemaParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every declared name, and the outward search for the one that a reference means. */
final class Symbols {
    /** A type, enum, component (by its data) or set (with no type). */
    record Symbol(
            ParsedFile file,
            Declaration declaration,
            @Nullable ValueType type,
            boolean isComponent) {}

    /** Names that were primitives in the oldest files, and so need no import. Any type of the user's own goes first. */
    private static final Map<String, String> FORMER_PRIMITIVES = Map.of(
            "Coordinates", "improbable.Coordinates",
            "EntityPosition", "improbable.Coordinates",
            "Vector3f", "improbable.Vector3f",
            "Vector3d", "improbable.Vector3d");

    private final Map<String, Symbol> byName = new LinkedHashMap<>();

    void define(Symbol symbol, SchemaParser.NameContext name) {
        Symbol other = byName.putIfAbsent(symbol.declaration().qualifiedName(), symbol);
        if (other != null) {
            symbol.file()
                    .report(
                            name.start,
                            symbol.declaration().qualifiedName() + " is already declared at "
                                    + place(other.declaration()));
        }
    }

    /** What a field, event or command holds, or null after reporting why there is no such thing. */
    @Nullable
    ValueType valueType(ParsedFile file, String scope, SchemaParser.RefContext ref) {
        Primitive primitive = Primitive.named(ref.getText());
        if (primitive != null) {
            return primitive;
        }
        Symbol symbol = find(file, scope, ref, "type", each -> each.type() != null && !each.isComponent());
        return symbol == null ? null : symbol.type();
    }

    /** Like {@link #valueType}, where only a type with fields will do. */
    @Nullable
    TypeDefinition type(ParsedFile file, String scope, SchemaParser.RefContext ref) {
        ValueType type = valueType(file, scope, ref);
        if (type != null && !(type instanceof TypeDefinition)) {
            file.report(ref.start, ref.getText() + " cannot stand here; wrap it in a type that has it as a field");
            return null;
        }
        return (TypeDefinition) type;
    }

    @Nullable
    Symbol find(ParsedFile file, String scope, SchemaParser.RefContext ref, String kind, Predicate<Symbol> fits) {
        List<Symbol> found = candidates(scope, ref.getText()).stream()
                .filter(byName::containsKey)
                .map(byName::get)
                .toList();
        for (Symbol symbol : found) {
            if (fits.test(symbol) && file.sees(symbol.file())) {
                return symbol;
            }
        }
        Symbol former = byName.get(FORMER_PRIMITIVES.get(ref.getText()));
        if (former != null
                && fits.test(former)
                && Stream.concat(Stream.of(former), found.stream().filter(fits))
                        .allMatch(symbol -> symbol.declaration().isBuiltIn())) {
            return former;
        }
        String cause = found.stream()
                .filter(fits)
                .findFirst()
                .map(hidden -> "missing import: " + ref.getText() + " needs import \""
                        + hidden.file().source.path() + "\";")
                .orElseGet(() -> found.isEmpty()
                        ? "unknown " + kind + " " + ref.getText() + suggestion(ref, fits)
                        : ref.getText() + " is not a " + kind);
        file.report(ref.start, cause);
        return null;
    }

    static String place(Declaration declaration) {
        return declaration.file() + ":" + declaration.line() + ":" + declaration.column();
    }

    private String suggestion(SchemaParser.RefContext ref, Predicate<Symbol> fits) {
        return byName.values().stream()
                .filter(fits)
                .map(Symbol::declaration)
                .filter(declaration -> declaration.name().equalsIgnoreCase(ref.stop.getText()))
                .findFirst()
                .map(declaration -> "; did you mean " + declaration.qualifiedName() + "?")
                .orElse("");
    }

    private static List<String> candidates(String scope, String name) {
        if (name.startsWith(".")) {
            return List.of(name.substring(1));
        }
        List<String> candidates = new ArrayList<>();
        for (int end = scope.length(); end > 0; end = scope.lastIndexOf('.', end - 1)) {
            candidates.add(scope.substring(0, end) + "." + name);
        }
        candidates.add(name);
        return candidates;
    }
}
