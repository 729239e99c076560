package dev.tickwork.coroutines.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A heap of deadlines, earliest first, ties by the order number they were given. Adding and removing cost O(log n) and
 * allocate only to grow. Due times lie in their own array, four children to a node, so a sift reads few cache lines.
 */
public final class DeadlineQueue<T> {
    private static final int CHILDREN = 4;
    private static final int INITIAL_CAPACITY = 16;

    private double[] dues = new double[INITIAL_CAPACITY];
    private final List<Deadline<T>> deadlines = new ArrayList<>();

    public boolean hasDue(double now) {
        return !deadlines.isEmpty() && dues[0] <= now;
    }

    public double firstDue() {
        return dues[0];
    }

    public long firstOrder() {
        return deadlines.get(0).order;
    }

    /** When a deadline of this queue is due, or NaN if it is not queued. */
    public double dueOf(Deadline<T> deadline) {
        return deadline.index == Deadline.NOT_QUEUED ? Double.NaN : dues[deadline.index];
    }

    public void add(Deadline<T> deadline, double due, long order) {
        int end = deadlines.size();
        if (end == dues.length) {
            dues = Arrays.copyOf(dues, end * 2);
        }
        deadline.order = order;
        deadlines.add(deadline);
        put(siftUp(end, due, order), deadline, due);
    }

    public T removeFirst() {
        Deadline<T> first = deadlines.get(0);
        remove(first);
        return first.owner;
    }

    /** Does nothing if the deadline is not queued. */
    public void remove(Deadline<T> deadline) {
        int gap = deadline.index;
        if (gap == Deadline.NOT_QUEUED) {
            return;
        }
        deadline.index = Deadline.NOT_QUEUED;
        int end = deadlines.size() - 1;
        Deadline<T> last = deadlines.remove(end);
        if (gap < end) {
            double due = dues[end];
            put(siftDown(siftUp(gap, due, last.order), due, last.order), last, due);
        }
    }

    private int siftUp(int from, double due, long order) {
        int gap = from;
        while (gap > 0) {
            int parent = (gap - 1) / CHILDREN;
            if (precedes(parent, due, order)) {
                break;
            }
            put(gap, deadlines.get(parent), dues[parent]);
            gap = parent;
        }
        return gap;
    }

    private int siftDown(int from, double due, long order) {
        int gap = from;
        int size = deadlines.size();
        for (int first = gap * CHILDREN + 1; first < size; first = gap * CHILDREN + 1) {
            int earliest = first;
            for (int child = first + 1; child < Math.min(first + CHILDREN, size); child++) {
                if (precedes(child, earliest)) {
                    earliest = child;
                }
            }
            if (!precedes(earliest, due, order)) {
                break;
            }
            put(gap, deadlines.get(earliest), dues[earliest]);
            gap = earliest;
        }
        return gap;
    }

    private boolean precedes(int index, int other) {
        return dues[index] < dues[other]
                || (dues[index] == dues[other] && deadlines.get(index).order < deadlines.get(other).order);
    }

    private boolean precedes(int index, double due, long order) {
        return dues[index] < due || (dues[index] == due && deadlines.get(index).order < order);
    }

    private void put(int index, Deadline<T> deadline, double due) {
        dues[index] = due;
        deadlines.set(index, deadline);
        deadline.index = index;
    }
}
