package dev.tickwork.coroutines.internal;

import java.util.Arrays;

/**
 * Small, dense ids in the order of their due times, ties by the order number they were given. It allocates only to grow.
 *
 * <p>A heap decides the order. Once it holds more than a few, deadlines of the next half minute wait unsorted in a
 * wheel of short time buckets and enter the heap only as their bucket comes up, so the heap stays shallow.
 */
public final class DeadlineQueue {
    private static final int BUCKETS = 4096;
    private static final int BUCKETS_PER_SECOND = 128;
    private static final int FEW = 32;
    private static final int NONE = -1;

    /** As {@code previous}: the id is not in the wheel. */
    private static final int ABSENT = -2;

    private final DeadlineHeap heap = new DeadlineHeap();

    /** The first id of each bucket's list; empty until the wheel is needed. */
    private int[] buckets = {};

    /** The latest bucket that has entered the heap, counted from time 0. */
    private long cursor;

    private double[] dues = {};
    private long[] orders = {};
    private int[] next = {};
    private int[] previous = {};

    /** Whether the first is due by {@code now}. Only then may it be read or removed. */
    public boolean hasDue(double now) {
        if (bucketOf(now) > cursor) {
            turnTo(bucketOf(now));
        }
        return heap.size() > 0 && heap.firstDue() <= now;
    }

    public double firstDue() {
        return heap.firstDue();
    }

    public long firstOrder() {
        return heap.firstOrder();
    }

    /** When an id is due, or NaN if it is not queued. */
    public double dueOf(int id) {
        return isInWheel(id) ? dues[id] : heap.dueOf(id);
    }

    public int removeFirst() {
        int id = heap.firstId();
        heap.remove(id);
        return id;
    }

    /** The id must not be queued already. */
    public void add(int id, double due, long order) {
        long ahead = bucketOf(due) - cursor;
        if (ahead <= 0 || ahead > BUCKETS || (buckets.length == 0 && heap.size() < FEW)) {
            heap.add(id, due, order);
            return;
        }
        if (id >= dues.length) {
            grow(Math.max(id + 1, dues.length * 2));
        }
        int bucket = (int) (bucketOf(due) % BUCKETS);
        dues[id] = due;
        orders[id] = order;
        previous[id] = NONE;
        next[id] = buckets[bucket];
        if (next[id] != NONE) {
            previous[next[id]] = id;
        }
        buckets[bucket] = id;
    }

    /** Says whether the id was queued. */
    public boolean remove(int id) {
        if (!isInWheel(id)) {
            return heap.remove(id);
        }
        if (previous[id] == NONE) {
            buckets[(int) (bucketOf(dues[id]) % BUCKETS)] = next[id];
        } else {
            next[previous[id]] = next[id];
        }
        if (next[id] != NONE) {
            previous[next[id]] = previous[id];
        }
        previous[id] = ABSENT;
        return true;
    }

    private boolean isInWheel(int id) {
        return id < previous.length && previous[id] != ABSENT;
    }

    private static long bucketOf(double time) {
        return (long) (time * BUCKETS_PER_SECOND);
    }

    private void turnTo(long target) {
        for (int turn = 1; turn <= Math.min(target - cursor, buckets.length); turn++) {
            int bucket = (int) ((cursor + turn) % BUCKETS);
            for (int id = buckets[bucket]; id != NONE; id = next[id]) {
                previous[id] = ABSENT;
                heap.add(id, dues[id], orders[id]);
            }
            buckets[bucket] = NONE;
        }
        cursor = target;
    }

    private void grow(int capacity) {
        if (buckets.length == 0) {
            buckets = new int[BUCKETS];
            Arrays.fill(buckets, NONE);
        }
        int old = dues.length;
        dues = Arrays.copyOf(dues, capacity);
        orders = Arrays.copyOf(orders, capacity);
        next = Arrays.copyOf(next, capacity);
        previous = Arrays.copyOf(previous, capacity);
        Arrays.fill(previous, old, capacity, ABSENT);
    }
}
