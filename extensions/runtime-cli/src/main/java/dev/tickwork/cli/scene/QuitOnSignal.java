package dev.tickwork.cli.scene;

import dev.tickwork.core.GameLoop;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Until it is closed, turns Ctrl-C into a quit, so that the last callbacks run and the results are printed. */
final class QuitOnSignal implements AutoCloseable {
    /** A callback that never returns must not keep the process alive. */
    private static final int MOST_SECONDS = 5;

    private final CountDownLatch ended = new CountDownLatch(1);
    private final Thread hook;

    QuitOnSignal(GameLoop loop) {
        hook = new Thread(() -> quitAndWait(loop), "tickwork-quit");
    }

    void arm() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        ended.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is what ended the run.
        }
    }

    private void quitAndWait(GameLoop loop) {
        loop.quit();
        try {
            ended.await(MOST_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
