package dev.tickwork.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An array that keeps the order of adding, with amortised O(1) add and remove. A member remembers its slot; removing
 * leaves a hole, and holes are closed once they outnumber the members.
 */
final class Roster<T> {
    static final int INITIAL_CAPACITY = 4;

    /** With its header the array stays a power of two in size, so that a large one spills into no further G1 region. */
    private static final int HEADER_SLOTS = 4;

    /** Holes that are never worth closing. */
    private static final int TOLERATED_HOLES = 8;

    @Nullable
    T[] members;

    int end;

    /** While set, no member changes its slot, so the array can be walked as it is edited. */
    boolean pinned;

    private int holes;
    private final ObjIntConsumer<T> onPlaced;

    Roster(@Nullable T[] empty, ObjIntConsumer<T> onPlaced) {
        this.members = empty;
        this.onPlaced = onPlaced;
    }

    void add(T member) {
        if (end == members.length) {
            members = Arrays.copyOf(members, end * 2 + HEADER_SLOTS);
        }
        members[end] = member;
        onPlaced.accept(member, end++);
    }

    void remove(int slot) {
        members[slot] = null;
        holes++;
        tidy();
    }

    void tidy() {
        if (!pinned && holes > 0 && (holes == end || holes > end / 2 + TOLERATED_HOLES)) {
            closeHoles();
        }
    }

    void addAllTo(List<? super T> target) {
        for (int slot = 0; slot < end; slot++) {
            T member = members[slot];
            if (member != null) {
                target.add(member);
            }
        }
    }

    private void closeHoles() {
        int kept = 0;
        for (int slot = 0; slot < end; slot++) {
            T member = members[slot];
            if (member == null) {
                continue;
            }
            if (slot != kept) {
                members[slot] = null;
                members[kept] = member;
                onPlaced.accept(member, kept);
            }
            kept++;
        }
        end = kept;
        holes = 0;
    }
}
