package dev.tickwork.coroutines;

import static java.util.Objects.requireNonNull;

import dev.tickwork.coroutines.internal.Clock;
import dev.tickwork.coroutines.internal.Failures;
import dev.tickwork.coroutines.internal.RecursionLimit;
import dev.tickwork.coroutines.internal.ReleaseGuard;
import dev.tickwork.coroutines.internal.Seconds;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs coroutines inside any game loop. The caller drives and passes the time in:
 *
 * <pre>{@code
 * CoroutineScheduler coroutines = new CoroutineScheduler();
 * coroutines.start(routine);
 * coroutines.step(delta);   // once a frame
 * }</pre>
 *
 * <p>A loop with its own fixed steps or time scale calls {@link #beginFrame} and {@link #resume} instead of
 * {@code step}. Coroutines that are due together go by due time, then in the order they yielded. A resume allocates
 * nothing, and a sleeping coroutine costs nothing until it is due. Use a scheduler from one thread at a time.
 */
public final class CoroutineScheduler {
    private static final int MAXIMUM_CALL_DEPTH = 512;

    final CoroutineHost host;
    final WaitingRoom room = new WaitingRoom();
    final Runner runner;

    private final CoroutineGroup defaultGroup = new CoroutineGroup(this, "the scheduler");
    private final SlotQueue batch = new SlotQueue();
    private final RecursionLimit calls = new RecursionLimit(MAXIMUM_CALL_DEPTH);
    private final Failures failures = new Failures();
    private final Clock clock = new Clock();
    private final Clock realClock = new Clock();
    private boolean resuming;
    private int stopping;

    /** A scheduler whose calls finish their work and then throw the first failure, with the others suppressed. */
    public CoroutineScheduler() {
        host = (coroutine, failure) -> failures.add(failure);
        runner = new Runner(this, room, host);
    }

    /** A scheduler that hands failures to {@code host}. */
    public CoroutineScheduler(CoroutineHost host) {
        this.host = requireNonNull(host, "host");
        runner = new Runner(this, room, host);
    }

    /** Starts a coroutine that has no owner; see {@link CoroutineGroup#start}. */
    public Coroutine start(Iterator<?> routine) {
        return defaultGroup.start(routine);
    }

    /** Stops the coroutines that were started with {@link #start}, and not those of other groups. */
    public void stopAll() {
        defaultGroup.stopAll();
    }

    /** A group for one owner's coroutines. The owner's {@code toString()} names it in errors. */
    public CoroutineGroup newGroup(Object owner) {
        return new CoroutineGroup(this, requireNonNull(owner, "owner"));
    }

    /**
     * Runs a whole frame: adds {@code seconds} to both clocks, then visits every resume point once, in order.
     *
     * @throws IllegalArgumentException if {@code seconds} is negative, NaN or infinite
     */
    public void step(double seconds) {
        Seconds.requireFiniteNonNegative("seconds", seconds);
        requireOutside("step");
        clock.advance(seconds);
        realClock.advance(seconds);
        room.beginFrame(clock.seconds(), realClock.seconds());
        resumeQuietly(ResumePoint.FIXED_UPDATE, null);
        resumeQuietly(ResumePoint.UPDATE, null);
        resumeQuietly(ResumePoint.LATE_UPDATE, null);
        resumeQuietly(ResumePoint.END_OF_FRAME, null);
        failures.throwIfAny();
    }

    /**
     * Begins a frame, which makes next-frame waits due. Both clocks start at 0.
     *
     * @param time the clock of {@link Yield#waitForSeconds}
     * @param unscaledTime the clock of {@link Yield#waitForSecondsRealtime}
     * @throws IllegalArgumentException if either is not finite or has gone back
     */
    public void beginFrame(double time, double unscaledTime) {
        requireOutside("beginFrame");
        requireOnward("time", time, room.sleepers.time(false));
        requireOnward("unscaledTime", unscaledTime, room.sleepers.time(true));
        clock.set(time);
        realClock.set(unscaledTime);
        room.beginFrame(time, unscaledTime);
    }

    /** Resumes the coroutines that are due at {@code point} as the call begins. What they yield waits for the next. */
    public void resume(ResumePoint point) {
        resumeQuietly(requireNonNull(point, "point"), null);
        failures.throwIfAny();
    }

    /** Settles which coroutines are due at {@code point}, runs {@code first}, and then resumes only those. */
    public void resume(ResumePoint point, Runnable first) {
        resumeQuietly(requireNonNull(point, "point"), requireNonNull(first, "first"));
        failures.throwIfAny();
    }

    boolean isRunning() {
        return resuming || stopping > 0 || !calls.isIdle();
    }

    Coroutine start(CoroutineGroup group, Iterator<?> routine) {
        return start(group, routine, null);
    }

    Coroutine start(CoroutineGroup group, Iterator<?> routine, @Nullable Fork fork) {
        if (!isRunning()) {
            runner.firstOfThisCall = runner.started;
        }
        if (!calls.tryEnter()) {
            throw new IllegalStateException(
                    "Coroutine starts on " + group.owner() + " are nested more than " + MAXIMUM_CALL_DEPTH
                            + " deep. Yield the routine itself instead of starting it: that uses no stack.");
        }
        Coroutine coroutine = new Coroutine(group, runner.started++, routine);
        try {
            coroutine.fork = fork;
            group.link(coroutine);
            runner.resume(coroutine);
            coroutine.hasWaited = !coroutine.isDone();
        } finally {
            calls.exit();
        }
        throwIfOutermost();
        return coroutine;
    }

    void stop(Coroutine coroutine) {
        stopAll(List.of(coroutine));
    }

    void stopAll(List<Coroutine> coroutines) {
        stopping++;
        try {
            coroutines.forEach(runner::stop);
        } finally {
            stopping--;
        }
        throwIfOutermost();
    }

    /** Resumes the waiters of an operation that ended outside any coroutine. */
    void resumeReleased() {
        if (isRunning()) {
            return;
        }
        if (host instanceof ReleaseGuard guard) {
            guard.guardRelease(this::resumeReady);
        } else {
            resumeReady();
        }
    }

    void report(Coroutine coroutine, Failure failure) {
        if (!failure.reported) {
            failure.reported = true;
            try {
                host.onFailure(coroutine, failure.cause);
            } catch (Throwable thrown) {
                failures.add(thrown);
            }
        }
    }

    private void resumeReady() {
        resuming = true;
        runner.firstOfThisCall = runner.started;
        try {
            runner.resumeReady();
        } finally {
            resuming = false;
        }
        failures.throwIfAny();
    }

    private void resumeQuietly(ResumePoint point, @Nullable Runnable first) {
        requireOutside("resume");
        resuming = true;
        try {
            room.collect(point, batch);
            if (first != null) {
                runFirst(first);
            }
            runner.firstOfThisCall = runner.started;
            runner.resumeAll(batch);
        } finally {
            resuming = false;
        }
    }

    private void runFirst(Runnable first) {
        try {
            first.run();
        } catch (Throwable thrown) {
            failures.add(thrown);
        }
    }

    private void throwIfOutermost() {
        if (!isRunning()) {
            failures.throwIfAny();
        }
    }

    private void requireOutside(String method) {
        if (isRunning()) {
            throw new IllegalStateException(method + " was called from inside a coroutine of the same scheduler");
        }
    }

    private static void requireOnward(String argument, double value, double previous) {
        if (!Double.isFinite(value) || value < previous) {
            throw new IllegalArgumentException(
                    argument + " must be finite and at least its last value, " + previous + ", but was " + value);
        }
    }
}
