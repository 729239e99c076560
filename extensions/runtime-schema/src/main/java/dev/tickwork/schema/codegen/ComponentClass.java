package dev.tickwork.schema.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tickwork.schema.wire.Bytes;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the record of a component, with its constants and its typed update. */
final class ComponentClass {
    private ComponentClass() {}

    static TypeSpec of(JavaComponent component, DataClasses dataClasses) {
        ClassName data = component.data();
        TypeName type = Api.generic(Api.COMPONENT_TYPE, data, component.update());
        TypeSpec.Builder record = dataClasses
                .record(component.definition().data(), component.fields())
                .addSuperinterface(Api.generic(Api.COMPONENT_DATA, data))
                .addField(Api.constant(
                        TypeName.INT,
                        "ID",
                        CodeBlock.of("$L", component.definition().id())))
                .addField(Api.constant(
                        type,
                        "TYPE",
                        CodeBlock.of(
                                "new $T<>(ID, $S, CODEC, $T::new)",
                                Api.COMPONENT_TYPE,
                                component.definition().qualifiedName(),
                                component.update())))
                .addMethod(Api.method("componentType", type)
                        .addAnnotation(Override.class)
                        .addStatement("return TYPE")
                        .build());
        for (JavaComponent.Command command : component.commands()) {
            record.addField(Api.constant(
                    command.generic(Api.COMMAND),
                    command.constant(),
                    CodeBlock.of(
                            "new $T<>(TYPE, $L, $S,$W$T.CODEC, $T.CODEC)",
                            Api.COMMAND,
                            command.index(),
                            command.schemaName(),
                            command.request(),
                            command.response())));
        }
        return record.addType(update(component)).build();
    }

    private static TypeSpec update(JavaComponent component) {
        ClassName self = component.update();
        TypeSpec.Builder update = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(
                        "An immutable change to some fields, with any events. A field that it leaves alone reads as empty.\n")
                .superclass(Api.COMPONENT_UPDATE)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .addJavadoc("An update that changes nothing.\n")
                        .addStatement("this($T.EMPTY)", Bytes.class)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Bytes.class, "bytes")
                        .addStatement("super(bytes)")
                        .build());
        for (JavaField field : component.fields()) {
            update.addMethod(Api.method(
                            field.name(),
                            Api.generic(Optional.class, field.type().box()))
                    .addStatement("return readField($L, in -> $L)", field.id(), field.read())
                    .build());
            update.addMethod(Api.method("with" + field.capitalized(), self)
                    .addParameter(field.type(), "value")
                    .addStatement("return new $T(plusField($L, out -> $L))", self, field.id(), field.write("value"))
                    .build());
        }
        for (JavaComponent.Event event : component.events()) {
            update.addMethod(Api.method(event.accessor(), Api.generic(List.class, event.type()))
                    .addStatement("return readEvents($L, $T.CODEC)", event.index(), event.type())
                    .build());
            update.addMethod(Api.method("add" + event.capitalized() + "Event", self)
                    .addParameter(event.type(), "event")
                    .addStatement(
                            "return new $T(plusEvent($L, $T.CODEC.encode(event)))", self, event.index(), event.type())
                    .build());
        }
        return update.build();
    }
}
