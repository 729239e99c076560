package dev.tickwork.world.store;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The next free entity id, and the ranges that are reserved and not yet used. */
final class Ids {
    record Range(long first, long end, long expiry) {}

    /** By first id. Every range has one lifetime, so this is the order of expiry too. */
    final NavigableMap<Long, Range> reserved = new TreeMap<>();

    long next = 1;

    long take() {
        return next++;
    }

    long reserve(int count, long expiry) {
        long first = next;
        next += count;
        keep(new Range(first, next, expiry));
        return first;
    }

    /** Uses up a reserved id, or returns false if it is not one. */
    boolean claim(long id) {
        Map.Entry<Long, Range> entry = reserved.floorEntry(id);
        if (entry == null || id >= entry.getValue().end()) {
            return false;
        }
        Range range = entry.getValue();
        reserved.remove(range.first());
        keep(new Range(range.first(), id, range.expiry()));
        keep(new Range(id + 1, range.end(), range.expiry()));
        return true;
    }

    void expire(long now) {
        while (!reserved.isEmpty() && reserved.firstEntry().getValue().expiry() <= now) {
            reserved.pollFirstEntry();
        }
    }

    void keep(Range range) {
        if (range.first() < range.end()) {
            reserved.put(range.first(), range);
        }
    }
}
