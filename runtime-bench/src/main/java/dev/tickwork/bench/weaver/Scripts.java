package dev.tickwork.bench.weaver;

import static dev.tickwork.coroutines.Yield.yieldReturn;

import dev.tickwork.coroutines.Routine;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Four scripts, each woven and as the leanest iterator that does the same: every frame, count a step and score it. */
final class Scripts {
    static final int KINDS = 4;

    long score;

    Iterator<?> woven(int kind) {
        return switch (kind) {
            case 0 -> add();
            case 1 -> addTwice();
            case 2 -> addOdd();
            default -> addHalf();
        };
    }

    Iterator<?> handWritten(int kind) {
        return switch (kind) {
            case 0 ->
                new Endless() {
                    @Override
                    public @Nullable Object next() {
                        score += step++;
                        return null;
                    }
                };
            case 1 ->
                new Endless() {
                    @Override
                    public @Nullable Object next() {
                        score += 2L * step++;
                        return null;
                    }
                };
            case 2 ->
                new Endless() {
                    @Override
                    public @Nullable Object next() {
                        score += step++ & 1;
                        return null;
                    }
                };
            default ->
                new Endless() {
                    @Override
                    public @Nullable Object next() {
                        score += step++ >> 1;
                        return null;
                    }
                };
        };
    }

    /** One frame of a script for each call. */
    Runnable runnable(int kind) {
        return switch (kind) {
            case 0 ->
                new Counting() {
                    @Override
                    public void run() {
                        score += step++;
                    }
                };
            case 1 ->
                new Counting() {
                    @Override
                    public void run() {
                        score += 2L * step++;
                    }
                };
            case 2 ->
                new Counting() {
                    @Override
                    public void run() {
                        score += step++ & 1;
                    }
                };
            default ->
                new Counting() {
                    @Override
                    public void run() {
                        score += step++ >> 1;
                    }
                };
        };
    }

    private Routine add() {
        for (int step = 0; ; step++) {
            score += step;
            yieldReturn(null);
        }
    }

    private Routine addTwice() {
        for (int step = 0; ; step++) {
            score += 2L * step;
            yieldReturn(null);
        }
    }

    private Routine addOdd() {
        for (int step = 0; ; step++) {
            score += step & 1;
            yieldReturn(null);
        }
    }

    private Routine addHalf() {
        for (int step = 0; ; step++) {
            score += step >> 1;
            yieldReturn(null);
        }
    }

    private abstract static class Endless implements Iterator<@Nullable Object> {
        int step;

        @Override
        public final boolean hasNext() {
            return true;
        }
    }

    private abstract static class Counting implements Runnable {
        int step;
    }
}
