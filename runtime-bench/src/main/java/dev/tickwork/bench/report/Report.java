package dev.tickwork.bench.report;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * {@code Report [--second-java=LAUNCHER] [SECTION...]}, from the root of the checkout, measures the named sections, or all, and
 * rewrites their tables in the benchmark page.
 */
public final class Report {
    private static final Path PAGE = Path.of("docs/benchmarks.md");
    private static final String SECOND_JAVA = "--second-java=";

    private Report() {}

    public static void main(String[] args) throws Exception {
        List<String> names =
                Stream.of(args).filter(each -> !each.startsWith(SECOND_JAVA)).toList();
        Optional<Path> secondJava = Stream.of(args)
                .filter(each -> each.startsWith(SECOND_JAVA))
                .map(each -> Path.of(each.substring(SECOND_JAVA.length())))
                .findAny();
        List<String> known = Suite.SECTIONS.stream().map(Section::name).toList();
        if (!known.containsAll(names)
                || !Files.exists(PAGE)
                || !secondJava.map(Files::isExecutable).orElse(true)) {
            System.err.println("From the root of the checkout: Report [" + SECOND_JAVA
                    + "JDK/bin/java] [SECTION...], of " + known);
            System.exit(2);
        }
        Bench bench = new Bench(secondJava, Files.createDirectories(PAGE.resolveSibling("images")));
        for (Section section : Suite.SECTIONS) {
            if (names.isEmpty() || names.contains(section.name())) {
                String table = section.measure(bench);
                System.out.println(section.name() + "\n" + table);
                Files.writeString(PAGE, withTable(Files.readString(PAGE), section.name(), table));
            }
        }
        Files.writeString(PAGE, withTable(Files.readString(PAGE), "machine", machine()));
    }

    /** Replaces what stands between a section's two markers. */
    static String withTable(String page, String name, String table) {
        String opening = "<!-- " + name + " -->";
        int from = page.indexOf(opening);
        int to = page.indexOf("<!-- /" + name + " -->");
        if (from < 0 || to < from) {
            throw new IllegalArgumentException(PAGE + " has no pair of markers " + opening);
        }
        return page.substring(0, from) + opening + "\n\n" + table + "\n" + page.substring(to);
    }

    private static String machine() throws IOException {
        Path processors = Path.of("/proc/cpuinfo");
        String model = (Files.exists(processors) ? Files.readAllLines(processors) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return String.format(
                Locale.ROOT,
                "Measured on %s with %d cores of an %s, on %s, JDK %s and the %s collector.\n",
                LocalDate.now(ZoneOffset.UTC),
                Runtime.getRuntime().availableProcessors(),
                model,
                System.getProperty("os.name"),
                System.getProperty("java.version"),
                ManagementFactory.getGarbageCollectorMXBeans().get(0).getName().split(" ", 2)[0]);
    }
}
