package dev.tickwork.core;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The work that hosts and extensions have attached before and after each phase's own. */
final class Hooks {
    private final GameLoop loop;
    private final Map<Phase, Listeners<Phase>> before = new EnumMap<>(Phase.class);
    private final Map<Phase, Listeners<Phase>> after = new EnumMap<>(Phase.class);

    Hooks(GameLoop loop) {
        this.loop = loop;
    }

    Subscription add(Phase phase, boolean first, Runnable work) {
        requireNonNull(work, "work");
        if (requireNonNull(phase, "phase") == Phase.BETWEEN_FRAMES) {
            throw new IllegalArgumentException("phase must be part of a frame, but was " + phase);
        }
        loop.gate.check(first ? "before" : "on", loop);
        return (first ? before : after)
                .computeIfAbsent(phase, unused -> new Listeners<>())
                .add(unused -> work.run(), loop.gate, loop);
    }

    void runBefore(Phase phase) {
        run(before.get(phase), phase);
    }

    void runAfter(Phase phase) {
        run(after.get(phase), phase);
    }

    void clear() {
        before.clear();
        after.clear();
    }

    private void run(@Nullable Listeners<Phase> listeners, Phase phase) {
        if (listeners != null) {
            listeners.tell(phase, "hook", loop.gate);
        }
    }
}
