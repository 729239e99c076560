package dev.tickwork.cli.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwork.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileCommandTest {
    @TempDir
    Path folder;

    @Test
    void rootsImportFromEachOther() throws IOException {
        Path game = write(
                "game", "package game; import \"common.schema\"; component Door { id = 100; common.Empty e = 1; }");
        Path common = write("common", "package common; type Empty {}");
        Invocation run = Invocation.of(
                "schema", "compile", game, common, "--out", folder.resolve("out"), "--schema-class", "game.All");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).startsWith("Generated 7 Java files in ");
        assertThat(folder.resolve("out/game").toFile().list())
                .containsExactlyInAnyOrder(
                        "All.java",
                        "Door.java",
                        "DoorReader.java",
                        "DoorWriter.java",
                        "DoorCommandSender.java",
                        "DoorCommandReceiver.java");
    }

    @Test
    void errorIsOneBareLineAndNothingIsWritten() throws IOException {
        Path game = write("game", "package game;\ntype A { B b = 1; }");

        assertThat(Invocation.of("schema", "compile", game, "--out", folder.resolve("out")))
                .isEqualTo(new Invocation(1, "", game.resolve("game.schema") + ":2:10: unknown type B\n"));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private Path write(String name, String text) throws IOException {
        Path root = Files.createDirectory(folder.resolve(name));
        Files.writeString(root.resolve(name + ".schema"), text);
        return root;
    }
}
