package dev.tickwork.bench.net;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Prints the table of the load test. With no arguments it compares the servers at 500 clients and then loads Tickwork
 * further; arguments such as {@code TICKWORK:750} choose the rows.
 */
public final class LoadTest {
    private static final List<String> ROWS =
            List.of("TICKWORK:500", "KRYONET:500", "KRYONET_BATCHED:500", "TICKWORK:1000", "TICKWORK:1500");
    private static final Duration WARM_UP = Duration.ofSeconds(5);
    private static final Duration MEASURED = Duration.ofSeconds(5);
    private static final int MOST_CLIENTS = 4000;

    private LoadTest() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("| Server | Clients | Updates a second: offered | delivered | Latency, ms: median | 99%"
                + " | Tick, ms: 99% | Bytes an update | Server CPU, µs an update |");
        System.out.println("|---|" + "--:|".repeat(8));
        for (String row : arguments.length == 0 ? ROWS : Stream.of(arguments).toList()) {
            String[] parts = row.split(":", -1);
            int clients = parts.length == 2 ? Integer.parseInt(parts[1]) : 0;
            if (clients < 2 || clients > MOST_CLIENTS) {
                throw new IllegalArgumentException("A row is SERVER:CLIENTS, with 2 to " + MOST_CLIENTS + " clients");
            }
            System.out.println(format(new Trial(Contender.valueOf(parts[0]), clients).run(WARM_UP, MEASURED)));
        }
    }

    private static String format(Trial.Result result) {
        long lost = result.crowd().size - result.connected();
        long tick = result.server().tickNanos99();
        return String.format(
                Locale.ROOT,
                "| %s | %,d%s | %,d | %,.0f | %,.0f | %,.0f | %s | %.1f | %.2f |",
                result.contender().label,
                result.crowd().size,
                lost == 0 ? "" : " (" + lost + " dropped)",
                result.crowd().offeredPerSecond(),
                Math.rint(result.deliveredPerSecond() / 1000) * 1000,
                result.latency().getValueAtPercentile(50) / 1e3,
                result.latency().getValueAtPercentile(99) / 1e3,
                tick == 0 ? "none" : String.format(Locale.ROOT, "%.1f", tick / 1e6),
                result.perUpdate(result.server().bytes()),
                result.perUpdate(result.server().cpuNanos()) / 1e3);
    }
}
