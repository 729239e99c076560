package dev.tickwork.schema.codegen;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.tickwork.schema.FieldDefinition;
import dev.tickwork.schema.Primitive;
import dev.tickwork.schema.TypeDefinition;
import dev.tickwork.schema.ValueType;
import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One field as Java sees it: its name, its type, and the calls that read and write it. */
record JavaField(FieldDefinition definition, String name, JavaNames names) {
    static List<JavaField> of(TypeDefinition type, JavaNames names, Scope scope) {
        return type.fields().stream()
                .map(field -> new JavaField(field, scope.claim(Scope.camel(field.name())), names))
                .toList();
    }

    int id() {
        return definition.id();
    }

    String capitalized() {
        return Scope.capitalized(name);
    }

    TypeName type() {
        TypeName held = typeOf(definition.type());
        return switch (definition.shape()) {
            case SINGLE -> held;
            case OPTION -> Api.generic(Optional.class, held.box());
            case LIST -> Api.generic(List.class, held.box());
            case MAP ->
                Api.generic(
                        Map.class, typeOf(requireNonNull(definition.keyType())).box(), held.box());
        };
    }

    /** An expression that reads it from the {@code FieldReader} named {@code in}. */
    CodeBlock read() {
        return CodeBlock.of("in.get$L($L, $L)", suffix(), id(), codecs());
    }

    /** An expression that writes a value of it to the {@code FieldWriter} named {@code out}. */
    CodeBlock write(String value) {
        return CodeBlock.of("out.put$L($L, $L, $L)", suffix(), id(), codecs(), value);
    }

    /** The statement of a record's constructor that keeps it immutable and not null, if it needs one. */
    Optional<CodeBlock> guard() {
        if (type().isPrimitive()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (definition.shape()) {
                    case SINGLE, OPTION -> CodeBlock.of("$T.requireNonNull($L, $S)", Objects.class, name, name);
                    case LIST -> CodeBlock.of("$L = $T.copyOf($L)", name, List.class, name);
                    case MAP -> CodeBlock.of("$L = $T.copyOf($L)", name, Codecs.class, name);
                });
    }

    private String suffix() {
        return switch (definition.shape()) {
            case SINGLE -> "";
            case OPTION -> "Option";
            case LIST -> "List";
            case MAP -> "Map";
        };
    }

    private CodeBlock codecs() {
        ValueType key = definition.keyType();
        return key == null
                ? codecOf(definition.type())
                : CodeBlock.of("$L, $L", codecOf(key), codecOf(definition.type()));
    }

    private CodeBlock codecOf(ValueType type) {
        return type instanceof Primitive primitive
                ? CodeBlock.of("$T.$L", Codecs.class, primitive.name())
                : CodeBlock.of("$T.CODEC", names.of(type));
    }

    private TypeName typeOf(ValueType type) {
        if (!(type instanceof Primitive primitive)) {
            return names.of(type);
        }
        return switch (primitive) {
            case BOOL -> TypeName.BOOLEAN;
            case FLOAT -> TypeName.FLOAT;
            case DOUBLE -> TypeName.DOUBLE;
            case INT32, UINT32, SINT32, FIXED32, SFIXED32 -> TypeName.INT;
            case INT64, UINT64, SINT64, FIXED64, SFIXED64 -> TypeName.LONG;
            case STRING -> ClassName.get(String.class);
            case BYTES -> ClassName.get(Bytes.class);
            case ENTITY_ID -> ClassName.get(EntityId.class);
            case ENTITY -> ClassName.get(Entity.class);
        };
    }
}
