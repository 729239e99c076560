package dev.tickwork.coroutines;

import static java.util.Objects.requireNonNull;

import dev.tickwork.coroutines.internal.Seconds;
import org.jspecify.annotations.Nullable;

/** Reports eased progress once a frame, from exactly 0 to exactly 1. */
final class Tween extends Combinator {
    private final Binding binding = new Binding();
    private final double seconds;
    private final boolean realTime;
    private final Easing easing;
    private final Routines.Progress progress;
    private boolean asked;
    private boolean begun;
    private double start;
    private double deadline;

    Tween(double seconds, boolean realTime, Easing easing, Routines.Progress progress) {
        this.seconds = Seconds.requireFiniteNonNegative("seconds", seconds);
        this.realTime = realTime;
        this.easing = requireNonNull(easing, "easing");
        this.progress = requireNonNull(progress, "progress");
    }

    @Override
    @Nullable
    Object step() {
        if (!asked) {
            asked = true;
            return binding;
        }
        double now = binding.coroutine().scheduler().room.sleepers.time(realTime);
        if (!begun) {
            begun = true;
            start = now;
            deadline = Seconds.deadline(now, seconds);
        }
        if (now >= deadline) {
            progress.accept(easing.apply(1));
            return END;
        }
        progress.accept(easing.apply((float) ((now - start) / seconds)));
        return null;
    }
}
