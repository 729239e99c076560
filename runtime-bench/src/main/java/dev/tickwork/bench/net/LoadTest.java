package dev.tickwork.bench.net;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Prints the table of the load test. With no arguments it compares the servers at 500 clients and then loads Tickwork
 * further; arguments such as {@code TICKWORK:750} choose the rows.
 */
public final class LoadTest {
    private static final List<String> ROWS =
            List.of("KRYONET_BATCHED:500", "KRYONET:500", "TICKWORK:500", "TICKWORK:750", "TICKWORK:2000");

    /** The JIT compilers of both JVMs share the cores with the load, and take about this long over each library. */
    private static final Duration FIRST_WARM_UP = Duration.ofSeconds(12);

    private static final Duration LATER_WARM_UP = Duration.ofSeconds(2);
    private static final Duration MEASURED = Duration.ofSeconds(5);
    private static final int MOST_CLIENTS = 4000;

    private LoadTest() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("| Server | Clients | Updates a second: offered | delivered | Latency, ms: median | 99%"
                + " | Tick, ms: median | 99% | Bytes an update | Server CPU, µs an update |");
        System.out.println("|---|" + "--:|".repeat(9));
        Set<Boolean> warm = new HashSet<>();
        try (ServerProcess server = new ServerProcess()) {
            for (String row : arguments.length == 0 ? ROWS : List.of(arguments)) {
                String[] parts = row.split(":", -1);
                int clients = parts.length == 2 ? Integer.parseInt(parts[1]) : 0;
                if (clients < 2 || clients > MOST_CLIENTS) {
                    throw new IllegalArgumentException(
                            "A row is SERVER:CLIENTS, with 2 to " + MOST_CLIENTS + " clients");
                }
                Contender contender = Contender.valueOf(parts[0]);
                Duration warmUp = warm.add(contender == Contender.TICKWORK) ? FIRST_WARM_UP : LATER_WARM_UP;
                System.out.println(format(new Trial(contender, clients).run(server, warmUp, MEASURED)));
            }
        }
    }

    private static String format(Trial.Result result) {
        long lost = result.crowd().size - result.connected();
        return String.format(
                Locale.ROOT,
                "| %s | %,d%s | %,d | %,.0f | %,.0f | %,.0f | %s | %s | %.1f | %.2f |",
                result.contender().label,
                result.crowd().size,
                lost == 0 ? "" : " (" + lost + " dropped)",
                result.crowd().offeredPerSecond(),
                Math.rint(result.deliveredPerSecond() / 1000) * 1000,
                result.latency().getValueAtPercentile(50) / 1e3,
                result.latency().getValueAtPercentile(99) / 1e3,
                tick(result.server().tickNanos50()),
                tick(result.server().tickNanos99()),
                result.perUpdate(result.server().bytes()),
                result.perUpdate(result.server().cpuNanos()) / 1e3);
    }

    private static String tick(long nanos) {
        return nanos == 0 ? "none" : String.format(Locale.ROOT, "%.1f", nanos / 1e6);
    }
}
