package dev.tickwork.schema.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tickwork.schema.ComponentSet;
import dev.tickwork.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the class that carries a schema's text, so that a world can start without the files. */
final class SchemaClass {
    /** Keeps each literal under the class file's limit of 65,535 bytes. */
    private static final int CHUNK = 16_000;

    private static final Pattern NOT_ASCII = Pattern.compile("[^\\n -~]");

    private SchemaClass() {}

    static TypeSpec of(ClassName self, Schema schema) {
        MethodSpec.Builder load = MethodSpec.methodBuilder("load")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(Schema.class)
                .addStatement(
                        "$T files = new $T<>()",
                        Api.generic(Map.class, ClassName.get(String.class), ClassName.get(String.class)),
                        TreeMap.class);
        schema.sources().forEach((path, source) -> {
            String text = ascii(source).replaceAll("(?m) +$", "").strip() + "\n";
            for (int start = 0; start < text.length(); start += CHUNK) {
                load.addStatement(
                        "files.merge($S,\n$S,\n$T::concat)",
                        ascii(path),
                        text.substring(start, Math.min(text.length(), start + CHUNK)),
                        String.class);
            }
        });
        TypeSpec.Builder type = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(
                        "The schema that these classes were generated from, and the component ids of each of its sets.\n")
                .addField(Api.constant(ClassName.get(Schema.class), "SCHEMA", CodeBlock.of("load()")));
        Scope constants = Scope.ofMembers(List.of("SCHEMA"));
        for (ComponentSet set : schema.componentSets()) {
            String ids = set.components().stream()
                    .map(component -> String.valueOf(component.id()))
                    .collect(Collectors.joining(", "));
            type.addField(Api.constant(
                    Api.generic(List.class, TypeName.INT.box()),
                    constants.claim(Scope.constant(set.declaration().name())),
                    CodeBlock.of("$T.of($L)", List.class, ids)));
        }
        return type.addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(load.addStatement("return $T.parse(files)", Schema.class)
                        .build())
                .build();
    }

    /**
     * Javac may be told of any encoding. Only comments, annotations and paths can be other than ASCII, and a path is
     * respelled alike as a key and in imports.
     */
    private static String ascii(String text) {
        return NOT_ASCII
                .matcher(text.replaceAll("[\\p{Zs}\\t\\f\\uFEFF\\u200B]", " "))
                .replaceAll(found -> "{" + Integer.toHexString(found.group().codePointAt(0)) + "}");
    }
}
