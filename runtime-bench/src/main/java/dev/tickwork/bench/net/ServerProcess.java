package dev.tickwork.bench.net;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * A JVM for servers, so that the clients' garbage and threads are not theirs. It hosts one after another, which spares
 * the later ones the JIT compiler's work, and is steered by lines on its standard input.
 */
final class ServerProcess implements AutoCloseable {
    private static final String READ = "read";
    private static final String STOP = "stop";

    private final Process process;

    ServerProcess() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms1g",
                        "-Xmx1g",
                        "-Dlogback.configurationFile=dev/tickwork/bench/net/quiet.xml",
                        "-classpath",
                        System.getProperty("java.class.path"),
                        ServerProcess.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** The other end. It ends with its input, so it cannot outlive the load test. */
    public static void main(String[] arguments) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split(" ", -1);
            Gauges gauges = new Gauges();
            try (Relay relay = Contender.valueOf(words[0]).serve(new Crowd(Integer.parseInt(words[1])), gauges)) {
                System.out.println(relay.port());
                while (READ.equals(in.readLine())) {
                    System.out.println(gauges.read().toLine());
                }
            }
            System.out.println(STOP);
        }
    }

    /** Starts a server, and returns its port. */
    int start(Contender contender, Crowd crowd) throws IOException {
        return Integer.parseInt(ask(contender.name() + " " + crowd.size));
    }

    Gauges.Reading read() throws IOException {
        return Gauges.Reading.parse(ask(READ));
    }

    void stop() throws IOException {
        ask(STOP);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private String ask(String line) throws IOException {
        process.outputWriter().append(line).append('\n').flush();
        return requireNonNull(process.inputReader().readLine(), "The server's process has exited");
    }
}
