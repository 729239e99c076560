package dev.tickwork.examples.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;

/** Runs episodes side by side. Loops share nothing, so there is nothing to lock. */
final class Batch {
    private Batch() {}

    /**
     * Returns the results in the order of the episodes, whichever finishes first.
     *
     * @param progress is told, on the calling thread, how many results are in
     * @throws IllegalStateException naming the first episode that failed
     */
    static List<Episode.Result> run(List<Episode> episodes, int threads, IntConsumer progress)
            throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<Episode.Result>> futures = new ArrayList<>();
            for (Episode episode : episodes) {
                futures.add(pool.submit(episode::run));
            }
            List<Episode.Result> results = new ArrayList<>();
            for (Future<Episode.Result> future : futures) {
                try {
                    results.add(future.get());
                } catch (ExecutionException failure) {
                    throw new IllegalStateException(episodes.get(results.size()) + " failed", failure.getCause());
                }
                progress.accept(results.size());
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }
}
