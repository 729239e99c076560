package dev.tickwork.cli.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommandPathsTest {
    private static final byte[] RAW = "java\0-jar\0tickwork.jar\0show\0é.yaml\0".getBytes(UTF_8);

    @Test
    void argumentsThatTheLocaleLostAreReadAgain() {
        assertThat(CommandPaths.recover(new String[] {"show", "\uFFFD\uFFFD.yaml"}, RAW))
                .containsExactly("show", "é.yaml");
    }

    @Test
    void argumentsThatCameFromElsewhereAreKept() {
        assertThat(CommandPaths.recover(new String[] {"run", "\uFFFD"}, RAW)).containsExactly("run", "\uFFFD");
    }

    @Test
    void aNameInAnyScriptBecomesAPathAndComesBack() {
        assertThat(CommandPaths.nameOf(CommandPaths.of("levels/城 1.yaml"))).isEqualTo("levels/城 1.yaml");
    }
}
