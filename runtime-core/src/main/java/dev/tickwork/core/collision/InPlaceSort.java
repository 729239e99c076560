package dev.tickwork.core.collision;

import java.util.Comparator;
import java.util.List;

/** Heapsort, because the JDK's sorts allocate working space and a steady step may not. It is not stable. */
final class InPlaceSort {
    private InPlaceSort() {}

    /** Sorts the elements from index {@code from} on. */
    static <T> void sort(List<T> list, int from, Comparator<? super T> order) {
        int count = list.size() - from;
        for (int top = count / 2 - 1; top >= 0; top--) {
            sink(list, from, top, count, list.get(from + top), order);
        }
        for (int last = count - 1; last > 0; last--) {
            sink(list, from, 0, last, list.set(from + last, list.get(from)), order);
        }
    }

    private static <T> void sink(List<T> list, int from, int top, int count, T value, Comparator<? super T> order) {
        int hole = top;
        for (int child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
            if (child + 1 < count && order.compare(list.get(from + child), list.get(from + child + 1)) < 0) {
                child++;
            }
            if (order.compare(value, list.get(from + child)) >= 0) {
                break;
            }
            list.set(from + hole, list.get(from + child));
            hole = child;
        }
        list.set(from + hole, value);
    }
}
