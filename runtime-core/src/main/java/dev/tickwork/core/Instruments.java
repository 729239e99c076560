package dev.tickwork.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Knows where the frame is, and feeds traces, profiles and Flight Recorder. While none is on it only tests a flag. */
final class Instruments {
    private final Time time;
    private final Listeners<TraceEvent> tracers = new Listeners<>();
    private final List<Profile> profiles = new ArrayList<>();
    private Phase phase = Phase.BETWEEN_FRAMES;
    private boolean on;

    /** Present while a recording wants our events. */
    private @Nullable FlightEvents flight;

    private @Nullable Kind charged;
    private long chargedSince;

    Instruments(Time time) {
        this.time = time;
    }

    Phase phase() {
        return phase;
    }

    long frame() {
        return time.frameCount();
    }

    boolean isOn() {
        return on;
    }

    boolean isTracing() {
        return !tracers.isEmpty();
    }

    boolean isProfiling() {
        return !profiles.isEmpty();
    }

    Subscription addTracer(Consumer<? super TraceEvent> tracer, GameLoop loop) {
        on = true;
        return tracers.add(tracer, loop.gate, loop);
    }

    Profile startProfile(GameLoop loop) {
        charge(charged);
        Profile profile = new Profile(stopped -> {
            loop.gate.checkThread("close", stopped);
            charge(charged);
            profiles.remove(stopped);
        });
        profiles.add(profile);
        chargedSince = System.nanoTime();
        on = true;
        return profile;
    }

    void beginFrame() {
        flight = FlightEvents.areWanted() ? new FlightEvents(frame()) : null;
        on = flight != null || isTracing() || isProfiling();
        for (int index = 0; index < profiles.size(); index++) {
            profiles.get(index).countFrame();
        }
    }

    void enter(Phase next) {
        if (on) {
            charge(null);
            if (flight != null) {
                flight.enter(next);
            }
        }
        phase = next;
    }

    void endFrame() {
        enter(Phase.BETWEEN_FRAMES);
        flight = null;
    }

    void trace(Component target, String callback, Gate gate) {
        if (isTracing()) {
            TraceEvent event =
                    new TraceEvent(frame(), phase, target.gameObject().name(), target.getClass(), callback);
            tracers.tell(event, "trace listener", gate);
        }
    }

    /** Books the time since the last call, and charges what follows to {@code next}. Returns whom it charged before. */
    @Nullable
    Kind charge(@Nullable Kind next) {
        if (!on || profiles.isEmpty()) {
            return null;
        }
        long now = System.nanoTime();
        Kind previous = charged;
        for (int index = 0; index < profiles.size(); index++) {
            profiles.get(index).add(phase, previous == null ? null : previous.type, now - chargedSince);
        }
        charged = next;
        chargedSince = now;
        return previous;
    }

    @Nullable
    Object beginLane() {
        return flight == null ? null : flight.beginLane();
    }

    void endLane(@Nullable Object event, Lane lane, Callback callback) {
        if (flight != null && event != null) {
            flight.endLane(event, lane.kind == null ? null : lane.kind.type, callback.methodName);
        }
    }
}
