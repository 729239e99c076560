package dev.tickwork.coroutines;

/** Waits a number of frames. A coroutine keeps its own, so that waiting again allocates nothing. */
final class Countdown implements Wait {
    private int left;

    Countdown from(int frames) {
        left = Math.max(1, frames);
        return this;
    }

    int left() {
        return left;
    }

    @Override
    public boolean keepWaiting() {
        return --left > 0;
    }
}
