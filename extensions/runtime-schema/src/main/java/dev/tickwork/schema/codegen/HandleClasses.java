package dev.tickwork.schema.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tickwork.schema.wire.EntityId;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Writes the four classes through which a behaviour uses a component. */
final class HandleClasses {
    private final JavaComponent component;
    private final JavaNames names;
    private final ClassName data;

    HandleClasses(JavaComponent component, JavaNames names) {
        this.component = component;
        this.names = names;
        this.data = component.data();
    }

    List<TypeSpec> all() {
        ClassName reader = claim("Reader");
        return List.of(reader(reader), writer(reader), sender(), receiver());
    }

    private TypeSpec reader(ClassName self) {
        TypeSpec.Builder reader = handle(
                        self,
                        "VIEW",
                        "Reads {@link $T} while it is in view.\n",
                        CodeBlock.of("super(link, $T.TYPE)", data))
                .superclass(Api.generic(Api.READER, data, component.update()));
        for (JavaField field : component.fields()) {
            reader.addMethod(listener(
                            "on" + field.capitalized() + "Changed", field.type().box())
                    .addJavadoc(
                            "Calls back with the new value whenever an update sets {@code $L}.\n",
                            field.definition().name())
                    .addStatement(
                            "return link().onField($T.TYPE, $L, data -> callback.accept(data.$L()))",
                            data,
                            field.id(),
                            field.name())
                    .build());
        }
        for (JavaComponent.Event event : component.events()) {
            reader.addMethod(listener("on" + event.capitalized() + "Event", event.type())
                    .addJavadoc("Calls back for each {@code $L} event.\n", event.schemaName())
                    .addStatement(
                            "return link().onEvent($T.TYPE, $L, $T.CODEC, callback)", data, event.index(), event.type())
                    .build());
        }
        return reader.build();
    }

    private TypeSpec writer(ClassName reader) {
        TypeSpec.Builder writer = handle(
                        claim("Writer"),
                        "AUTHORITY",
                        "Reads and writes {@link $T} while this worker has authority over it.\n",
                        CodeBlock.of("super(link)"))
                .addModifiers(Modifier.FINAL)
                .superclass(reader)
                .addMethod(Api.method("send", TypeName.VOID)
                        .addParameter(component.update(), "update")
                        .addJavadoc(
                                "Changes {@code data()} at once. A frame's changes leave as one update, and call back in the next.\n")
                        .addStatement("link().send($T.TYPE, update)", data)
                        .build())
                .addMethod(Api.method("acknowledgeAuthorityLoss", TypeName.VOID)
                        .addJavadoc(
                                "Lets go before the handover timeout ends. It throws unless the loss of authority is imminent.\n")
                        .addStatement("link().acknowledgeAuthorityLoss($T.TYPE)", data)
                        .build());
        for (JavaField field : component.fields()) {
            writer.addMethod(Api.method("set" + field.capitalized(), TypeName.VOID)
                    .addParameter(field.type(), "value")
                    .addStatement("send(new $T().with$L(value))", component.update(), field.capitalized())
                    .build());
        }
        for (JavaComponent.Event event : component.events()) {
            writer.addMethod(Api.method("send" + event.capitalized() + "Event", TypeName.VOID)
                    .addParameter(event.type(), "event")
                    .addStatement("send(new $T().add$LEvent(event))", component.update(), event.capitalized())
                    .build());
        }
        return writer.build();
    }

    private TypeSpec sender() {
        TypeSpec.Builder sender = handle(
                        claim("CommandSender"),
                        "NOTHING",
                        "Sends the commands of {@link $T} to any entity.\n",
                        CodeBlock.of("super(link)"))
                .addModifiers(Modifier.FINAL)
                .superclass(Api.HANDLE);
        for (JavaComponent.Command command : component.commands()) {
            TypeName callback = Api.generic(Consumer.class, command.generic(Api.RESPONSE));
            CodeBlock defaults = CodeBlock.of("$T.DEFAULT", Api.OPTIONS);
            CodeBlock options = CodeBlock.of("options");
            sender.addMethod(send(command, defaults, "null").build());
            sender.addMethod(send(command, options, "null")
                    .addParameter(Api.OPTIONS, "options")
                    .build());
            sender.addMethod(send(command, defaults, "callback")
                    .addParameter(callback, "callback")
                    .build());
            sender.addMethod(send(command, options, "callback")
                    .addParameter(Api.OPTIONS, "options")
                    .addParameter(callback, "callback")
                    .build());
        }
        return sender.build();
    }

    private MethodSpec.Builder send(JavaComponent.Command command, CodeBlock options, String callback) {
        return Api.method(
                        "send" + command.capitalized() + "Command",
                        Api.generic(CompletionStage.class, command.generic(Api.RESPONSE)))
                .addJavadoc(
                        "Sends {@code $L}. The stage always completes normally, with the one response.\n",
                        command.schemaName())
                .addParameter(EntityId.class, "target")
                .addParameter(command.request(), "request")
                .addStatement(
                        "return link().sendCommand($T.$L, target, request,$W$L, $L)",
                        data,
                        command.constant(),
                        options,
                        callback);
    }

    private TypeSpec receiver() {
        TypeSpec.Builder receiver = handle(
                        claim("CommandReceiver"),
                        "AUTHORITY",
                        "Answers the commands of {@link $T} while this worker has authority over it.\n",
                        CodeBlock.of("super(link)"))
                .addModifiers(Modifier.FINAL)
                .superclass(Api.HANDLE);
        for (JavaComponent.Command command : component.commands()) {
            receiver.addMethod(listener("on" + command.capitalized() + "Request", command.generic(Api.REQUEST))
                    .addJavadoc(
                            "Calls back for each {@code $L} request, which may be answered then or later.\n",
                            command.schemaName())
                    .addStatement("return link().onRequest($T.$L, callback)", data, command.constant())
                    .build());
        }
        return receiver.build();
    }

    private TypeSpec.Builder handle(ClassName self, String level, String doc, CodeBlock superCall) {
        return TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(doc, data)
                .addAnnotation(AnnotationSpec.builder(Api.NEEDS)
                        .addMember("value", "$T.Level.$L", Api.NEEDS, level)
                        .addMember("componentId", "$L", component.definition().id())
                        .addMember("componentName", "$S", component.definition().qualifiedName())
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(Api.LINK, "link")
                        .addStatement(superCall)
                        .build());
    }

    private static MethodSpec.Builder listener(String name, TypeName argument) {
        return Api.method(name, Api.REGISTRATION).addParameter(Api.generic(Consumer.class, argument), "callback");
    }

    private ClassName claim(String suffix) {
        return names.topLevel(data.packageName(), data.simpleName() + suffix);
    }
}
