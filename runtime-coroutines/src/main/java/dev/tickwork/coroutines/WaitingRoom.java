package dev.tickwork.coroutines;

import dev.tickwork.coroutines.internal.Deadline;
import dev.tickwork.coroutines.internal.DeadlineQueue;
import dev.tickwork.coroutines.internal.Seconds;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where suspended coroutines are kept until they are due, and in what order they come out.
 *
 * <p>Queues hold slot numbers into one table. A coroutine that ends while queued leaves its slot empty, and the slot is
 * reused only when the queue has given up the number, so a stale number never finds another coroutine.
 */
final class WaitingRoom {
    private static final int INITIAL_CAPACITY = 16;

    /** Abandoned slots that are tolerated beyond half the table before the queues are swept. */
    private static final int SWEEP_THRESHOLD = 1024;

    final SlotQueue nextFrame = new SlotQueue();
    final SlotQueue released = new SlotQueue();
    private final SlotQueue thisFrame = new SlotQueue();
    private final SlotQueue fixedUpdate = new SlotQueue();
    private final SlotQueue endOfFrame = new SlotQueue();
    private final DeadlineQueue<Coroutine> sleepers = new DeadlineQueue<>();
    private final DeadlineQueue<Coroutine> realSleepers = new DeadlineQueue<>();

    private @Nullable Coroutine[] table = new Coroutine[INITIAL_CAPACITY];
    private final SlotQueue freeSlots = new SlotQueue();
    private int slotsUsed;
    private int abandoned;
    private long sleeps;

    private double time;
    private double realTime;
    private double delta;
    private double realDelta;

    double time(boolean real) {
        return real ? realTime : time;
    }

    void beginFrame(double newTime, double newRealTime) {
        delta = newTime - time;
        realDelta = newRealTime - realTime;
        time = newTime;
        realTime = newRealTime;
        nextFrame.drainTo(thisFrame);
    }

    void enqueue(Coroutine coroutine, SlotQueue queue) {
        if (coroutine.slot == Coroutine.NO_SLOT) {
            assignSlot(coroutine);
        }
        coroutine.queued = true;
        queue.add(coroutine.slot);
    }

    void pause(Coroutine coroutine, Pause pause) {
        switch (pause.kind()) {
            case SECONDS -> sleep(coroutine, pause.length(), false);
            case REAL_SECONDS -> sleep(coroutine, pause.length(), true);
            case FRAMES -> countDown(coroutine, (int) pause.length());
            case FIXED_UPDATE -> enqueue(coroutine, fixedUpdate);
            case END_OF_FRAME -> enqueue(coroutine, endOfFrame);
        }
    }

    void poll(Coroutine coroutine, @Nullable Wait wait) {
        coroutine.poll = wait;
        enqueue(coroutine, nextFrame);
    }

    /**
     * Moves those due at a point into {@code batch}. Next-frame waits precede sleepers, because they were due in an
     * earlier frame, when no sleeper that is still here was.
     */
    void collect(ResumePoint point, SlotQueue batch) {
        released.drainTo(batch);
        switch (point) {
            case FIXED_UPDATE -> fixedUpdate.drainTo(batch);
            case UPDATE -> {
                thisFrame.drainTo(batch);
                collectSleepers(batch);
            }
            case LATE_UPDATE -> {}
            case END_OF_FRAME -> endOfFrame.drainTo(batch);
        }
    }

    /** Redeems a number taken from a queue: its coroutine, or null if that has ended. */
    @Nullable
    Coroutine take(int slot) {
        Coroutine coroutine = table[slot];
        if (coroutine == null) {
            reclaim(slot);
        } else {
            coroutine.queued = false;
        }
        return coroutine;
    }

    /** Forgets a coroutine that has ended. */
    void remove(Coroutine coroutine) {
        coroutine.poll = null;
        if (coroutine.deadline != null) {
            (coroutine.sleepsOnRealTime ? realSleepers : sleepers).remove(coroutine.deadline);
            coroutine.deadline = null;
        }
        if (coroutine.slot == Coroutine.NO_SLOT) {
            return;
        }
        table[coroutine.slot] = null;
        if (!coroutine.queued) {
            freeSlots.add(coroutine.slot);
        } else if (++abandoned > SWEEP_THRESHOLD + slotsUsed / 2) {
            // A queue may go unread for long, as the fixed one does while time stands still.
            List.of(nextFrame, released, fixedUpdate, endOfFrame).forEach(this::sweep);
        }
        coroutine.slot = Coroutine.NO_SLOT;
    }

    /** The seconds that a coroutine has yet to sleep, or NaN if it does not sleep. */
    double sleepLeft(Coroutine coroutine) {
        boolean real = coroutine.sleepsOnRealTime;
        return coroutine.deadline == null
                ? Double.NaN
                : (real ? realSleepers : sleepers).dueOf(coroutine.deadline) - time(real);
    }

    /** Where a queued coroutine resumes. It searches the queues, so that queueing need not record it. */
    ResumePoint pointOf(Coroutine coroutine) {
        if (holds(fixedUpdate, coroutine)) {
            return ResumePoint.FIXED_UPDATE;
        }
        return holds(endOfFrame, coroutine) ? ResumePoint.END_OF_FRAME : ResumePoint.UPDATE;
    }

    private static boolean holds(SlotQueue queue, Coroutine coroutine) {
        return Arrays.stream(queue.slots, 0, queue.size).anyMatch(slot -> slot == coroutine.slot);
    }

    private void countDown(Coroutine coroutine, int frames) {
        if (frames > 1 && coroutine.countdown == null) {
            coroutine.countdown = new Countdown();
        }
        poll(coroutine, coroutine.countdown == null ? null : coroutine.countdown.from(frames));
    }

    private void sleep(Coroutine coroutine, double seconds, boolean real) {
        if (seconds <= 0) {
            enqueue(coroutine, nextFrame);
            return;
        }
        if (coroutine.deadline == null) {
            coroutine.deadline = new Deadline<>(coroutine);
        }
        coroutine.sleepsOnRealTime = real;
        (real ? realSleepers : sleepers).add(coroutine.deadline, Seconds.deadline(time(real), seconds), sleeps++);
    }

    private void collectSleepers(SlotQueue batch) {
        while (sleepers.hasDue(time) || realSleepers.hasDue(realTime)) {
            boolean real = !sleepers.hasDue(time) || (realSleepers.hasDue(realTime) && realSleeperIsEarlier());
            enqueue((real ? realSleepers : sleepers).removeFirst(), batch);
        }
    }

    /** The clocks run at different rates, so compare what share of this frame has passed since each fell due. */
    private boolean realSleeperIsEarlier() {
        double late = (time - sleepers.firstDue()) * realDelta;
        double realLate = (realTime - realSleepers.firstDue()) * delta;
        return realLate > late || (realLate == late && realSleepers.firstOrder() < sleepers.firstOrder());
    }

    private void assignSlot(Coroutine coroutine) {
        int slot = freeSlots.size > 0 ? freeSlots.slots[--freeSlots.size] : slotsUsed++;
        if (slot == table.length) {
            table = Arrays.copyOf(table, slot * 2);
        }
        table[slot] = coroutine;
        coroutine.slot = slot;
    }

    private void sweep(SlotQueue queue) {
        int kept = 0;
        for (int index = 0; index < queue.size; index++) {
            int slot = queue.slots[index];
            if (table[slot] == null) {
                freeSlots.add(slot);
            } else {
                queue.slots[kept++] = slot;
            }
        }
        queue.size = kept;
        abandoned = 0;
    }

    private void reclaim(int slot) {
        freeSlots.add(slot);
        abandoned = Math.max(0, abandoned - 1);
    }
}
