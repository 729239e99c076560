package dev.tickwork.inspector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameLoop;
import dev.tickwork.coroutines.Coroutine;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

/** Runs a user's program in a JVM of its own, on a module path that has no world. */
class WithoutWorldTest {
    private static final String PROGRAM = """
            public class Game {
                public static void main(String[] args) {
                    var loop = dev.tickwork.core.GameLoop.create();
                    loop.createObject("Cube");
                    var address = dev.tickwork.inspector.Inspector.attach(loop, 0).address();
                    new Thread(() -> {
                        try {
                            for (String path : java.util.List.of("", "api/status", "api/rows?from=0&count=9")) {
                                System.out.writeBytes(address.resolve(path).toURL().openStream().readAllBytes());
                            }
                        } catch (java.io.IOException failure) {
                            failure.printStackTrace();
                        }
                        System.out.flush();
                        loop.quit();
                    }).start();
                    loop.run(100);
                }
            }
            """;

    @Test
    @Timeout(90)
    void loopIsInspectedWithoutTheWorldsJarsAndTheProgramStillEnds(@TempDir Path folder)
            throws IOException, InterruptedException, URISyntaxException {
        List<String> modules = new ArrayList<>();
        for (Class<?> type :
                List.of(Inspector.class, GameLoop.class, Vector3.class, Coroutine.class, Gson.class, Logger.class)) {
            modules.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        Path output = folder.resolve("output.txt");
        Process game = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--module-path=" + String.join(File.pathSeparator, modules),
                        "--add-modules=dev.tickwork.inspector",
                        Files.writeString(folder.resolve("Game.java"), PROGRAM).toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            int status = game.waitFor();
            assertThat(output).content(UTF_8).contains("Tickwork inspector", "\"paused\":false", "\"name\":\"Cube\"");
            assertThat(status).isZero();
        } finally {
            game.destroyForcibly();
        }
    }
}
