package dev.tickwork.examples.network;

import dev.tickwork.net.server.SigningKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * How does the health-pack game run as separate processes? This starts the world, two servers and three bots on
 * loopback, with a fresh key and a token for each, and stops them after 40 seconds or as many as its argument says.
 */
public final class HealthPackProcesses implements AutoCloseable {
    private final Deque<Child> children = new ConcurrentLinkedDeque<>();
    private final SigningKey key = SigningKey.generate();
    private final Consumer<String> console;

    HealthPackProcesses(Consumer<String> console) {
        this.console = console;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        int seconds = args.length == 0 ? 40 : Integer.parseInt(args[0]);
        Consumer<String> console = System.out::println;
        try (HealthPackProcesses game = new HealthPackProcesses(console)) {
            Runtime.getRuntime().addShutdownHook(new Thread(game::close));
            game.start();
            TimeUnit.SECONDS.sleep(seconds);
        }
    }

    void start() throws IOException {
        String port = startWorld();
        startWorkers(port, "GameLogic", "server-1", "server-2");
        startWorkers(port, "Client", "bot-1", "bot-2", "bot-3");
    }

    /** Stops the clients first and the world last. */
    @Override
    public void close() {
        for (Child child = children.pollLast(); child != null; child = children.pollLast()) {
            child.stop();
        }
    }

    private String startWorld() throws IOException {
        Path folder = Files.createTempDirectory("health-pack");
        Path keyFile = folder.resolve("world.key");
        try {
            key.write(keyFile);
            children.add(new Child("world", WorldProcess.class, keyFile, Map.of(), WorldProcess.LISTENING, console));
            return children.getLast().awaitReady();
        } finally {
            Files.deleteIfExists(keyFile);
            Files.delete(folder);
        }
    }

    /** A token goes in the environment, since other users of a machine can read a command line. */
    private void startWorkers(String port, String type, String... ids) throws IOException {
        List<Child> started = new ArrayList<>();
        for (String id : ids) {
            String token = key.token(type, id, Set.of(), Duration.ofHours(1));
            Map<String, String> environment = Map.of(WorkerProcess.TOKEN, token);
            children.add(new Child(id, WorkerProcess.class, port, environment, WorkerProcess.CONNECTED, console));
            started.add(children.getLast());
        }
        started.forEach(Child::awaitReady);
    }
}
