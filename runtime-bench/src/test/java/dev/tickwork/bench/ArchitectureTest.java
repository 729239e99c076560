package dev.tickwork.bench;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of structure for every library. It is in this module because this one is built last. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("tickwork.root"));

    private static JavaClasses classes;
    private static Map<String, ModuleDescriptor> modules;

    @BeforeAll
    static void readLibraries() throws IOException {
        List<Path> folders;
        try (Stream<Path> found = Files.find(ROOT, 4, (path, attributes) -> path.endsWith("target/classes"))) {
            folders = found.filter(path -> !path.startsWith(ROOT.resolve("examples"))
                            && !path.startsWith(ROOT.resolve("runtime-bench")))
                    .toList();
        }
        classes = new ClassFileImporter().importPaths(folders);
        Path[] modular = folders.stream()
                .filter(folder -> Files.exists(folder.resolve("module-info.class")))
                .toArray(Path[]::new);
        modules = ModuleFinder.of(modular).findAll().stream()
                .map(ModuleReference::descriptor)
                .collect(Collectors.toMap(ModuleDescriptor::name, module -> module));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.tickwork.(**)").should().beFreeOfCycles().check(classes);
    }

    @Test
    void coreNeedsOnlyItsTwoModulesAndSlf4j() {
        assertThat(librariesOf("dev.tickwork.bounds")).isEmpty();
        assertThat(librariesOf("dev.tickwork.coroutines")).isEmpty();
        assertThat(librariesOf("dev.tickwork.core"))
                .containsExactlyInAnyOrder("dev.tickwork.bounds", "dev.tickwork.coroutines", "org.slf4j");
    }

    @Test
    void everyStaticFieldIsFinalAndNoneIsACounterOrAnOpenCollection() {
        String mutable =
                "java\\.util\\.(concurrent\\..*|ArrayList|Hash(Map|Set)|Random)|java\\.lang\\.(ThreadLocal|StringBuilder)";
        assertThat(classes.stream()
                        // ANTLR writes two tables of names without final; nothing assigns them.
                        .filter(type -> !type.isAssignableTo("org.antlr.v4.runtime.Lexer"))
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
                        .filter(field -> !field.getModifiers().contains(JavaModifier.FINAL)
                                || field.getRawType().getName().matches(mutable))
                        .map(JavaMember::getFullName))
                .isEmpty();
    }

    @Test
    void noExportedSignatureNamesAHiddenType() {
        List<String> leaks = new ArrayList<>();
        List<JavaClass> exported =
                classes.stream().filter(ArchitectureTest::isExported).toList();
        for (JavaClass type : exported) {
            Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                    .flatMap(parent -> parent.getAllInvolvedRawTypes().stream())
                    .filter(ArchitectureTest::isHidden)
                    .forEach(hidden -> leaks.add(type.getName() + " extends " + hidden.getName()));
            type.getMembers().stream()
                    .filter(member -> isVisible(member.getModifiers()))
                    .forEach(member -> member.getAllInvolvedRawTypes().stream()
                            .filter(ArchitectureTest::isHidden)
                            .forEach(hidden -> leaks.add(member.getFullName() + " names " + hidden.getName())));
        }
        assertThat(exported).map(JavaClass::getSimpleName).contains("GameLoop", "Vector3", "Routine");
        assertThat(leaks).isEmpty();
    }

    private static Stream<String> librariesOf(String module) {
        return modules.get(module).requires().stream()
                .filter(required -> !required.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .map(ModuleDescriptor.Requires::name)
                .filter(name -> !name.matches("(java|jdk)\\..*"));
    }

    private static boolean isHidden(JavaClass type) {
        return type.getPackageName().startsWith("dev.tickwork") && !isExported(type.getBaseComponentType());
    }

    private static boolean isExported(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true)
                && modules.values().stream()
                        .flatMap(module -> module.exports().stream())
                        .anyMatch(export ->
                                !export.isQualified() && export.source().equals(type.getPackageName()));
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED))
                && !modifiers.contains(JavaModifier.SYNTHETIC);
    }
}
