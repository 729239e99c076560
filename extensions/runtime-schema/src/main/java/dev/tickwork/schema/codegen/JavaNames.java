package dev.tickwork.schema.codegen;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.tickwork.schema.Declaration;
import dev.tickwork.schema.EnumDefinition;
import dev.tickwork.schema.Schema;
import dev.tickwork.schema.TypeDefinition;
import dev.tickwork.schema.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java class of every type, and the Java name of every member, chosen so that nothing clashes. */
final class JavaNames {
    static final String STANDARD_PACKAGE = "dev.tickwork.world.standard";

    /** A variable hides a class of its name, so no class is named like the constants that we write. */
    private static final List<String> CONSTANTS = List.of("CODEC", "TYPE", "ID");

    private static final List<String> METHODS = List.of(
            "clone",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait",
            "defaults",
            "toBytes",
            "componentType",
            "java",
            "dev");

    private final Map<ValueType, ClassName> classes = new HashMap<>();
    private final Map<String, Scope> packages = new HashMap<>();
    private final Map<TypeDefinition, Scope> insides = new HashMap<>();
    private final Map<TypeDefinition, Set<String>> nestedNames = new HashMap<>();
    private final Set<String> packageNames = new TreeSet<>();
    private final Set<String> reservedMembers = new HashSet<>(METHODS);

    JavaNames(Schema schema) {
        List<ValueType> tops = new ArrayList<>(schema.types());
        schema.components().forEach(component -> tops.add(component.data()));
        tops.forEach(type -> packageNames.add(packageOf(declarationOf(type))));
        for (ValueType type : tops) {
            Declaration declaration = declarationOf(type);
            name(type, topLevel(packageOf(declaration), declaration.name()));
        }
        // Where two classes share a simple name one is written in full, and a field must not hide its package.
        classes.values().stream().collect(Collectors.groupingBy(ClassName::simpleName)).values().stream()
                .filter(alike -> alike.size() > 1 || alike.get(0).simpleName().equals("Update"))
                .flatMap(List::stream)
                .forEach(name -> reservedMembers.add(name.packageName().split("\\.", -1)[0]));
    }

    ClassName of(ValueType type) {
        return requireNonNull(classes.get(type));
    }

    /** Claims the name of one more class in a package. */
    ClassName topLevel(String javaPackage, String wanted) {
        Scope scope = packages.computeIfAbsent(javaPackage, name -> Scope.ofClasses(List.of()));
        String simple = scope.claim(className(wanted));
        while (isPackage(javaPackage + "." + simple)) {
            simple = scope.claim(simple);
        }
        return ClassName.get(javaPackage, simple);
    }

    /** Claims the name of one more class inside a type. */
    ClassName nested(TypeDefinition outer, String wanted) {
        Scope scope = insides.computeIfAbsent(outer, type -> Scope.ofClasses(of(type).simpleNames()));
        String simple = scope.claim(className(wanted));
        nestedNames.computeIfAbsent(outer, type -> new HashSet<>()).add(simple);
        return of(outer).nestedClass(simple);
    }

    /**
     * A type as a record's header must spell it. Java reads the header as if inside the record, and JavaPoet writes it
     * as if outside, so a name that a nested class would hide is given in full.
     */
    TypeName inHeaderOf(TypeDefinition record, TypeName type) {
        if (type instanceof ParameterizedTypeName generic) {
            return ParameterizedTypeName.get(
                    (ClassName) inHeaderOf(record, generic.rawType()),
                    generic.typeArguments().stream()
                            .map(argument -> inHeaderOf(record, argument))
                            .toArray(TypeName[]::new));
        }
        if (type instanceof ClassName name
                && !of(record).equals(name.enclosingClassName())
                && !Collections.disjoint(name.simpleNames(), nestedNames.getOrDefault(record, Set.of()))) {
            return ClassName.get("", name.canonicalName());
        }
        return type;
    }

    /** A new scope for the fields of one type. */
    Scope members() {
        return Scope.ofMembers(reservedMembers);
    }

    static Declaration declarationOf(ValueType type) {
        return type instanceof TypeDefinition message ? message.declaration() : ((EnumDefinition) type).declaration();
    }

    static String packageOf(Declaration topLevel) {
        if (topLevel.isBuiltIn()) {
            return STANDARD_PACKAGE;
        }
        String name = Stream.of(topLevel.scope().split("\\.", -1))
                .map(part -> Scope.isKeyword(part) ? part + "_" : part)
                .collect(Collectors.joining("."));
        return name.replaceFirst("^java(?=\\.|$)", "java_");
    }

    /** A class would also hide a package that begins with its name. */
    private String className(String wanted) {
        String name = Scope.capitalized(wanted);
        return CONSTANTS.contains(name) || isPackage(name) ? name + "_" : name;
    }

    private boolean isPackage(String name) {
        return packageNames.stream().anyMatch(each -> (each + ".").startsWith(name + "."));
    }

    private void name(ValueType type, ClassName name) {
        classes.put(type, name);
        if (type instanceof TypeDefinition outer) {
            outer.nested()
                    .forEach(inner ->
                            name(inner, nested(outer, declarationOf(inner).name())));
        }
    }
}
