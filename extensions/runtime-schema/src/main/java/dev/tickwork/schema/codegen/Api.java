package dev.tickwork.schema.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.tickwork.schema.Declaration;
import javax.lang.model.element.Modifier;

/** The classes of runtime-world that generated code uses, and the pieces of code that every generator needs. */
final class Api {
    static final ClassName COMPONENT_TYPE = world("ComponentType");
    static final ClassName COMPONENT_DATA = world("ComponentData");
    static final ClassName COMPONENT_UPDATE = world("ComponentUpdate");
    static final ClassName READER = world("ComponentReader");
    static final ClassName HANDLE = world("Handle");
    static final ClassName NEEDS = world("Needs");
    static final ClassName LINK = world("EntityLink");
    static final ClassName REGISTRATION = world("Registration");
    static final ClassName COMMAND = world("CommandType");
    static final ClassName OPTIONS = world("CommandOptions");
    static final ClassName REQUEST = world("CommandRequest");
    static final ClassName RESPONSE = world("CommandResponse");

    private Api() {}

    static TypeName generic(Class<?> raw, TypeName... arguments) {
        return generic(ClassName.get(raw), arguments);
    }

    static TypeName generic(ClassName raw, TypeName... arguments) {
        return ParameterizedTypeName.get(raw, arguments);
    }

    static MethodSpec.Builder method(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(returns);
    }

    static FieldSpec constant(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }

    /** A declaration's comment as Javadoc that means nothing to javac or a browser, or else the fallback. */
    static String comment(Declaration declaration, String fallback) {
        if (declaration.comment().isEmpty()) {
            return fallback;
        }
        StringBuilder text = new StringBuilder();
        declaration.comment().replace("*/", "* /").codePoints().forEach(character -> {
            if (character == '\n' || (character >= ' ' && character <= '~' && "&<>@\\".indexOf(character) < 0)) {
                text.appendCodePoint(character);
            } else {
                text.append(character < ' ' ? " " : "&#" + character + ";");
            }
        });
        return text.toString();
    }

    private static ClassName world(String name) {
        return ClassName.get("dev.tickwork.world.component", name);
    }
}
