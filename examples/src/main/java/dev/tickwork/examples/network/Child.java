package dev.tickwork.examples.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** A Java process on this one's class path, whose lines are passed on under its name. */
final class Child {
    private final Process process;
    private final CompletableFuture<String> ready = new CompletableFuture<>();

    /** @param readyPrefix how the line begins with which it says that it is up */
    Child(
            String name,
            Class<?> main,
            Object argument,
            Map<String, String> environment,
            String readyPrefix,
            Consumer<String> console)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1", // Six JVMs start at once, and none has much to do.
                        "-classpath",
                        System.getProperty("java.class.path"),
                        main.getName(),
                        argument.toString())
                .redirectErrorStream(true);
        builder.environment().putAll(environment);
        process = builder.start();
        new Thread(() -> relay(name, readyPrefix, console), name).start();
    }

    /** Waits until it is up, and returns the rest of the line that said so. */
    String awaitReady() {
        return ready.join();
    }

    void stop() {
        process.toHandle().destroy();
        process.onExit().join();
    }

    private void relay(String name, String readyPrefix, Consumer<String> console) {
        try {
            process.inputReader().lines().forEach(line -> {
                console.accept(name + ": " + line);
                if (line.startsWith(readyPrefix)) {
                    ready.complete(line.substring(readyPrefix.length()));
                }
            });
        } catch (UncheckedIOException closed) {
            console.accept(name + " can no longer be heard");
        } finally {
            ready.completeExceptionally(new IllegalStateException(name + " ended before it was up"));
        }
    }
}
