package dev.tickwork.examples.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class HarnessTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void writesARowPerEpisodeAndAnyRowCanBeRunAgainAlone() throws IOException {
        Path all = folder.resolve("new folder/all.csv");
        assertThat(run(all, "--episodes=4", "--seconds=5", "--seed=-1")).isZero();
        List<String> rows = Files.readAllLines(all);
        assertThat(rows).hasSize(5).startsWith("seed,sight,seconds,berries,distance,hash");
        assertThat(rows.get(3)).matches("1,3,5,\\d+,\\d+\\.\\d,0x[0-9a-f]{16}");
        assertThat(err.toString()).contains("\r[######...................] 1/4 episodes", "4/4 episodes");
        assertThat(out.toString()).startsWith("sight  mean berries").contains("Wrote " + all);

        assertThat(run(all, "--episodes=1", "--seconds=5", "--seed=1")).isZero();
        assertThat(Files.readAllLines(all)).containsExactly(rows.get(0), rows.get(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--episodes", "--seconds", "--threads"})
    void countOutOfRangeIsRefusedByName(String option) {
        assertThat(run(folder.resolve("a.csv"), option + "=0")).isEqualTo(2);
        assertThat(err.toString()).startsWith(option + " must be from 1 to ");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void unwritableFileIsReportedBeforeAnyEpisodeRuns() {
        assertThat(run(folder)).isEqualTo(1);
        assertThat(err.toString()).startsWith("Cannot write " + folder).doesNotContain("real time");
    }

    @Test
    void runThatNeverFinishesLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "earlier");
        new ResultsFile(file).close();
        assertThat(file).hasContent("earlier");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }

    @Test
    void failedEpisodeIsNamed() {
        List<Episode> episodes = List.of(new Episode(1, 3, 1), new Episode(2, -1, 1));
        assertThatIllegalStateException()
                .isThrownBy(() -> Batch.run(episodes, 2, finished -> {}))
                .withMessage("Episode[seed=2, sight=-1, seconds=1] failed")
                .withCauseInstanceOf(IllegalArgumentException.class);
    }

    private int run(Path file, String... options) {
        return new CommandLine(new Harness())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(Stream.of("--out=" + file), Stream.of(options))
                        .toArray(String[]::new));
    }
}
