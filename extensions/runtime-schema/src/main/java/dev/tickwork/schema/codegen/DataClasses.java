package dev.tickwork.schema.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tickwork.schema.Declaration;
import dev.tickwork.schema.EnumDefinition;
import dev.tickwork.schema.SchemaException;
import dev.tickwork.schema.TypeDefinition;
import dev.tickwork.schema.ValueType;
import dev.tickwork.schema.wire.Codec;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.FieldReader;
import dev.tickwork.schema.wire.FieldWriter;
import dev.tickwork.schema.wire.MessageCodec;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the record of a type and the enum of an enum. */
final class DataClasses {
    /** The JVM's limit on a constructor's parameters, of which a long or double takes two. */
    private static final int MAXIMUM_SLOTS = 254;

    private final JavaNames names;

    DataClasses(JavaNames names) {
        this.names = names;
    }

    TypeSpec of(ValueType type) {
        if (type instanceof TypeDefinition message) {
            return record(message, JavaField.of(message, names, names.members()))
                    .build();
        }
        return enumeration((EnumDefinition) type);
    }

    TypeSpec.Builder record(TypeDefinition type, List<JavaField> fields) {
        requireFit(type, fields);
        ClassName self = names.of(type);
        TypeSpec.Builder record = TypeSpec.recordBuilder(self)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc("$L\n", Api.comment(type.declaration(), "The data of {@code " + type + "}."));
        MethodSpec.Builder constructor = MethodSpec.compactConstructorBuilder().addModifiers(Modifier.PUBLIC);
        for (JavaField field : fields) {
            String doc = Api.comment(field.definition().declaration(), "{@code " + field.definition() + "}");
            constructor.addParameter(ParameterSpec.builder(names.inHeaderOf(type, field.type()), field.name())
                    .addJavadoc("$L\n", doc)
                    .build());
            field.guard().ifPresent(constructor::addStatement);
        }
        record.recordConstructor(constructor.build());
        record.addField(Api.constant(
                Api.generic(MessageCodec.class, self),
                "CODEC",
                CodeBlock.of("new $T<>($T::readFields, $T::writeFields)", MessageCodec.class, self, self)));
        record.addMethod(Api.method("defaults", self)
                .addModifiers(Modifier.STATIC)
                .addJavadoc("The value whose fields are all zero, empty or an enum's first constant.\n")
                .addStatement("return CODEC.defaultValue()")
                .build());
        fields.forEach(field -> record.addMethod(wither(self, field, fields)));
        record.addMethod(MethodSpec.methodBuilder("readFields")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(self)
                .addParameter(FieldReader.class, "in")
                .addStatement(
                        "return new $T($L)",
                        self,
                        fields.stream()
                                .map(field -> CodeBlock.of("\n$L", field.read()))
                                .collect(CodeBlock.joining(",")))
                .build());
        MethodSpec.Builder write = MethodSpec.methodBuilder("writeFields")
                .addModifiers(Modifier.PRIVATE)
                .addParameter(FieldWriter.class, "out");
        fields.stream()
                .sorted(Comparator.comparingInt(JavaField::id))
                .forEachOrdered(field -> write.addStatement(field.write("this." + field.name())));
        record.addMethod(write.build());
        type.nested().forEach(inner -> record.addType(of(inner)));
        return record;
    }

    private static MethodSpec wither(ClassName self, JavaField changed, List<JavaField> fields) {
        return Api.method("with" + changed.capitalized(), self)
                .addParameter(changed.type(), changed.name())
                .addStatement(
                        "return new $T($L)",
                        self,
                        fields.stream()
                                .map(field -> CodeBlock.of("$L", field.name()))
                                .collect(CodeBlock.joining(",$W")))
                .build();
    }

    private TypeSpec enumeration(EnumDefinition type) {
        ClassName self = names.of(type);
        TypeSpec.Builder enumeration = TypeSpec.enumBuilder(self)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(
                        "$L\n", Api.comment(type.declaration(), "The values of {@code " + type.qualifiedName() + "}."));
        Scope scope = Scope.ofMembers(List.of("CODEC", "Codecs", "number", "dev"));
        type.values()
                .forEach((number, name) -> enumeration.addEnumConstant(
                        scope.claim(name),
                        TypeSpec.anonymousClassBuilder("$L", number).build()));
        return enumeration
                .addField(Api.constant(
                        Api.generic(Codec.class, self),
                        "CODEC",
                        CodeBlock.of("$T.ofEnum(values(), value -> value.number)", Codecs.class)))
                .addField(int.class, "number", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(int.class, "number")
                        .addStatement("this.number = number")
                        .build())
                .addMethod(Api.method("number", TypeName.INT)
                        .addJavadoc("Its number in the schema.\n")
                        .addStatement("return number")
                        .build())
                .build();
    }

    private static void requireFit(TypeDefinition type, List<JavaField> fields) {
        int slots = fields.stream()
                .map(JavaField::type)
                .mapToInt(each -> each.equals(TypeName.LONG) || each.equals(TypeName.DOUBLE) ? 2 : 1)
                .sum();
        if (slots > MAXIMUM_SLOTS) {
            Declaration at = type.declaration();
            throw new SchemaException(List.of(new SchemaException.Problem(
                    at.file(),
                    at.line(),
                    at.column(),
                    type + " has more fields than a Java record can hold (" + MAXIMUM_SLOTS
                            + ", a 64-bit number counting twice); group some in a type")));
        }
    }
}
