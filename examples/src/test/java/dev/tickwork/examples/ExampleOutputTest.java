package dev.tickwork.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every example whose source ends with an "Output:" comment, and compares what it prints. */
class ExampleOutputTest {
    private static final Path SOURCES = Path.of("src/main/java");
    private static final String MARK = "/* Output:\n";

    @TestFactory
    List<DynamicTest> examplePrintsWhatItsSourceSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String source = Files.readString(file);
                if (source.contains(MARK)) {
                    String expected = source.substring(source.indexOf(MARK) + MARK.length(), source.lastIndexOf("*/"));
                    String name = SOURCES.relativize(file)
                            .toString()
                            .replaceAll("[/\\\\]", ".")
                            .replace(".java", "");
                    tests.add(DynamicTest.dynamicTest(
                            name, () -> assertThat(outputOf(name)).isEqualToNormalizingNewlines(expected)));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static String outputOf(String className) throws ReflectiveOperationException {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Class.forName(className).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }
}
