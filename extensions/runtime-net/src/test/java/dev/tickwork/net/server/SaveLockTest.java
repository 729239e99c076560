package dev.tickwork.net.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveLockTest {
    private static final int REFUSED = 7;

    static final class OtherProcess {
        public static void main(String[] args) throws IOException {
            System.exit(SaveLock.tryToTake(Path.of(args[0])) == null ? REFUSED : 0);
        }
    }

    @Test
    void refusingAServerInThisProcessLetsNoOtherProcessIn(@TempDir Path folder) throws Exception {
        Path snapshot = folder.resolve("world.snapshot");
        try (SaveLock held = SaveLock.tryToTake(snapshot)) {
            assertThat(held).isNotNull();
            assertThat(SaveLock.tryToTake(snapshot)).isNull();
            assertThat(exitCodeOfOtherProcess(snapshot)).isEqualTo(REFUSED);
        }
        assertThat(exitCodeOfOtherProcess(snapshot)).isZero();
    }

    private static int exitCodeOfOtherProcess(Path snapshot) throws IOException, InterruptedException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherProcess.class.getName(),
                        snapshot.toString())
                .start()
                .waitFor();
    }
}
