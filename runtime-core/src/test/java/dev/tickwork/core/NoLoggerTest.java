package dev.tickwork.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoLoggerTest {
    static final class Broken extends Behaviour {
        @Override
        protected void update() {
            throw new IllegalStateException("out of fuel");
        }

        public static void main(String[] args) {
            try (GameLoop loop = GameLoop.create()) {
                loop.createObject("Rocket").addComponent(new Broken());
                loop.step(0.02);
            }
        }
    }

    @Test
    void anExceptionGoesToStandardErrorWhenSlf4jHasNoProvider() throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("logback"))
                .collect(Collectors.joining(File.pathSeparator));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        Broken.class.getName())
                .start();

        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .containsSubsequence(
                        "No SLF4J providers",
                        "Broken.update on 'Rocket' failed in UPDATE of frame 1",
                        "IllegalStateException: out of fuel");
        assertThat(process.waitFor()).isZero();
    }
}
