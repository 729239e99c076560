package dev.tickwork.inspector;

import dev.tickwork.core.ErrorPolicy;
import dev.tickwork.core.GameLoop;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;

/** A loop with an inspector on a free port. A test builds its objects, then sets it running on another thread. */
abstract class LoopFixture {
    final GameLoop loop = GameLoop.builder().errorPolicy(ErrorPolicy.THROW).build();
    final Inspector inspector = Inspector.attach(loop, 0);
    final Client client = new Client(inspector);
    private CompletableFuture<Void> running;

    void run() {
        running = CompletableFuture.runAsync(() -> loop.run(200), work -> new Thread(work, "game").start());
    }

    /** Fails if anything was thrown in the loop. */
    void stop() {
        if (running != null) {
            loop.quit();
            running.join();
            running = null;
        }
    }

    <T> T inLoop(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, loop).join();
    }

    void change(Runnable work) {
        CompletableFuture.runAsync(work, loop).join();
    }

    @AfterEach
    void closeLoop() {
        try (loop) {
            stop();
        }
    }
}
