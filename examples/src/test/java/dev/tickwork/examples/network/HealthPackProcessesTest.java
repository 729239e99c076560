package dev.tickwork.examples.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class HealthPackProcessesTest {
    @Test
    void botInOneProcessIsHealedByAServerInAnother() throws Exception {
        List<ProcessHandle> before = ProcessHandle.current().children().toList();
        BlockingQueue<String> console = new LinkedBlockingQueue<>();
        List<String> lines = new ArrayList<>();
        try (HealthPackProcesses game = new HealthPackProcesses(console::add)) {
            game.start();
            assertThat(ProcessHandle.current().children()).hasSize(before.size() + 6);
            while (count(lines, "bot-.: health (60|100)") < 4 || count(lines, "bot-.: the pack vanishes") == 0) {
                String line = console.poll(60, TimeUnit.SECONDS);
                assertThat(line).as("the line after %s", lines).isNotNull();
                lines.add(line);
            }
        }
        assertThat(count(lines, "server-.: connected as GameLogic")).isEqualTo(2);
        assertThat(count(lines, "bot-.: health 100")).isPositive();
        assertThat(lines).noneMatch(line -> line.contains("Exception") || line.contains("ERROR"));
        assertThat(ProcessHandle.current().children()).isSubsetOf(before);
    }

    private static long count(List<String> lines, String pattern) {
        return lines.stream().filter(line -> line.matches(pattern)).count();
    }
}
