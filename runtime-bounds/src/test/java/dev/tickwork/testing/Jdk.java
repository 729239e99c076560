package dev.tickwork.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An installed JDK, and a way to run programs with it. */
public record Jdk(Path home, int feature) {
    private static final int TIMEOUT_MINUTES = 15;

    /** How a program ended, and all that it printed. */
    public record Run(int exitCode, String output) {
        public String outputOfSuccess() {
            assertThat(exitCode).as(output).isZero();
            return output;
        }
    }

    public static Jdk current() {
        return new Jdk(
                Path.of(System.getProperty("java.home")), Runtime.version().feature());
    }

    /**
     * A JDK of this feature release: the running one, one named by a {@code JAVA_HOME*} variable, or one installed
     * beside the running one. Skips the test if there is none.
     */
    public static Jdk require(int feature) throws IOException {
        Path running = current().home.toRealPath();
        List<Path> homes = new ArrayList<>(List.of(running));
        new TreeMap<>(System.getenv()).forEach((name, value) -> {
            if (name.startsWith("JAVA_HOME")) {
                homes.add(Path.of(value));
            }
        });
        // On macOS a home is NAME/Contents/Home.
        Path installation =
                running.endsWith("Contents/Home") ? running.getParent().getParent() : running;
        try (Stream<Path> beside = Files.list(installation.getParent())) {
            beside.sorted().forEach(each -> homes.add(each.resolve(installation.relativize(running))));
        }
        Optional<Path> found =
                homes.stream().filter(home -> isJdk(home, feature)).findFirst();
        assumeTrue(
                found.isPresent(), "No JDK " + feature + " beside " + running + "; name one in JAVA_HOME_" + feature);
        return new Jdk(found.orElseThrow(), feature);
    }

    public String tool(String name) {
        return home.resolve("bin").resolve(name).toString();
    }

    public Run java(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(tool("java"), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        return run(folder, command);
    }

    /** Runs the Maven that is running this test, on this JDK. */
    public Run maven(Path project, List<String> arguments) throws IOException, InterruptedException {
        Path launcher = Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd");
        List<String> command = new ArrayList<>(List.of(launcher.toString(), "--batch-mode", "--quiet"));
        command.addAll(arguments);
        return run(project, command);
    }

    public Run run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "output", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", home.toString());
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Run(
                    process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8).replace("\r", ""));
        } finally {
            process.destroyForcibly();
        }
    }

    private static boolean isJdk(Path home, int feature) {
        try {
            return Files.exists(home.resolve("lib/ct.sym"))
                    && Files.readAllLines(home.resolve("release")).stream()
                            .anyMatch(line -> line.matches("JAVA_VERSION=\"" + feature + "\\b.*"));
        } catch (IOException unreadable) {
            return false;
        }
    }
}
