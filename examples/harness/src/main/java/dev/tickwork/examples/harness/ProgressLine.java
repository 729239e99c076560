package dev.tickwork.examples.harness;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.IntConsumer;

/** One line of a terminal, written over at each whole per cent. The wall clock is read here and nowhere else. */
final class ProgressLine implements IntConsumer {
    private static final int BAR_WIDTH = 25;

    private final PrintWriter out;
    private final int episodes;
    private final int secondsEach;
    private final long startNanos = System.nanoTime();
    private int shownPercent = -1;

    ProgressLine(PrintWriter out, int episodes, int secondsEach) {
        this.out = out;
        this.episodes = episodes;
        this.secondsEach = secondsEach;
    }

    @Override
    public void accept(int finished) {
        int percent = 100 * finished / episodes;
        if (percent == shownPercent) {
            return;
        }
        shownPercent = percent;
        double wallSeconds = (System.nanoTime() - startNanos) / 1e9;
        int filled = BAR_WIDTH * finished / episodes;
        String bar = "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled);
        double speed = (double) finished * secondsEach / wallSeconds;
        out.format(
                Locale.ROOT,
                "\r[%s] %d/%d episodes, %.1f s, %.0fx real time ",
                bar,
                finished,
                episodes,
                wallSeconds,
                speed);
        if (finished == episodes) {
            out.println();
        }
        out.flush();
    }
}
