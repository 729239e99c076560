package dev.tickwork.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the README and the manual to the code: each Java block is cut from a compiled source, and each link leads somewhere. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("tickwork.root"));
    private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern GAP = Pattern.compile("\n\\s*(// \\.\\.\\..*)?\n|\n(?=import )");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

    @Test
    void everyJavaBlockIsCutFromACompiledSource() throws IOException {
        List<String> sources = files(ROOT, ".*/src/(main|test)/java/.*\\.java").stream()
                .map(file -> essence(read(file)))
                .toList();
        List<String> strays = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult block : BLOCK.matcher(read(page)).results().toList()) {
                List<String> runs = GAP.splitAsStream(block.group(1))
                        .map(ManualTest::essence)
                        .toList();
                if (sources.stream().noneMatch(source -> runs.stream().allMatch(source::contains))) {
                    strays.add(ROOT.relativize(page) + ": "
                            + block.group(1).lines().findFirst().orElse(""));
                }
            }
        }
        assertThat(strays).isEmpty();
    }

    @Test
    void everyLinkLeadsToAFileAndHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link : LINK.matcher(read(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(ROOT.relativize(page) + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) {
        return read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(files(ROOT.resolve("docs"), ".*\\.md"));
        pages.add(ROOT.resolve("README.md"));
        return pages;
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().replace('\\', '/').matches(pattern))
                    .toList();
        }
    }

    private static String essence(String code) {
        return code.replaceAll("(?s)/\\*.*?\\*/", "")
                .replaceAll("(?m)(^|\\s)//.*", "")
                .replaceAll("\\s", "");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
