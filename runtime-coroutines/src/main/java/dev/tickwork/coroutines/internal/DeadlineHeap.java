package dev.tickwork.coroutines.internal;

import java.util.Arrays;

/** A heap of ids by due time and then by order number. Four children to a node keep a sift to few cache lines. */
final class DeadlineHeap {
    private static final int CHILDREN = 4;
    private static final int INITIAL_CAPACITY = 8;

    private double[] dues = new double[INITIAL_CAPACITY];
    private long[] orders = new long[INITIAL_CAPACITY];
    private int[] ids = new int[INITIAL_CAPACITY];
    private int size;

    /** By id: its index here, or anything if it is absent. */
    private int[] indexes = {};

    int size() {
        return size;
    }

    double firstDue() {
        return dues[0];
    }

    long firstOrder() {
        return orders[0];
    }

    int firstId() {
        return ids[0];
    }

    void add(int id, double due, long order) {
        if (size == ids.length) {
            dues = Arrays.copyOf(dues, size * 2);
            orders = Arrays.copyOf(orders, size * 2);
            ids = Arrays.copyOf(ids, size * 2);
        }
        if (id >= indexes.length) {
            indexes = Arrays.copyOf(indexes, Math.max(id + 1, indexes.length * 2));
        }
        put(siftUp(size++, due, order), id, due, order);
    }

    /** Says whether the id was here. */
    boolean remove(int id) {
        if (!contains(id)) {
            return false;
        }
        int gap = indexes[id];
        size--;
        if (gap < size) {
            double due = dues[size];
            long order = orders[size];
            put(siftDown(siftUp(gap, due, order), due, order), ids[size], due, order);
        }
        return true;
    }

    double dueOf(int id) {
        return contains(id) ? dues[indexes[id]] : Double.NaN;
    }

    private boolean contains(int id) {
        return id < indexes.length && indexes[id] < size && ids[indexes[id]] == id;
    }

    private int siftUp(int from, double due, long order) {
        int gap = from;
        while (gap > 0) {
            int parent = (gap - 1) / CHILDREN;
            if (precedes(parent, due, order)) {
                break;
            }
            put(gap, ids[parent], dues[parent], orders[parent]);
            gap = parent;
        }
        return gap;
    }

    private int siftDown(int from, double due, long order) {
        int gap = from;
        for (int first = gap * CHILDREN + 1; first < size; first = gap * CHILDREN + 1) {
            int earliest = first;
            for (int child = first + 1; child < Math.min(first + CHILDREN, size); child++) {
                if (precedes(child, dues[earliest], orders[earliest])) {
                    earliest = child;
                }
            }
            if (!precedes(earliest, due, order)) {
                break;
            }
            put(gap, ids[earliest], dues[earliest], orders[earliest]);
            gap = earliest;
        }
        return gap;
    }

    private boolean precedes(int index, double due, long order) {
        return dues[index] < due || (dues[index] == due && orders[index] < order);
    }

    private void put(int index, int id, double due, long order) {
        dues[index] = due;
        orders[index] = order;
        ids[index] = id;
        indexes[id] = index;
    }
}
