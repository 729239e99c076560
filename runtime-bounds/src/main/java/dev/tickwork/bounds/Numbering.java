package dev.tickwork.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives objects small numbers, and gives the number of one that has left to the next. */
final class Numbering<T> {
    private final List<@Nullable T> objects = new ArrayList<>();
    private final IntList free = new IntList();

    int add(T object) {
        if (free.size() == 0) {
            objects.add(object);
            return objects.size() - 1;
        }
        int number = free.removeLast();
        objects.set(number, object);
        return number;
    }

    T get(int number) {
        return Objects.requireNonNull(objects.get(number));
    }

    void remove(int number) {
        objects.set(number, null);
        free.add(number);
    }

    int size() {
        return objects.size() - free.size();
    }
}
