package dev.tickwork.scenes.unity;

import java.util.concurrent.ThreadLocalRandom;

/** File ids to positions, without boxing: a nested prefab has an id for everything below it. */
final class IdTable {
    static final int ABSENT = -1;

    private static final int INITIAL_CAPACITY = 8;

    /** Random, so that no file can make its ids collide. Nothing depends on the order of the table. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    private long[] ids = new long[INITIAL_CAPACITY];
    private int[] positions = new int[INITIAL_CAPACITY];
    private int size;

    int get(long id) {
        int slot = slotOf(id);
        return ids[slot] == 0 ? ABSENT : positions[slot];
    }

    /** Adds an id, unless it is there already or is 0, which means nothing. */
    void add(long id, int position) {
        int slot = slotOf(id);
        if (id == 0 || ids[slot] != 0) {
            return;
        }
        ids[slot] = id;
        positions[slot] = position;
        if (++size * 2 > ids.length) {
            grow();
        }
    }

    /** Adds the ids that an instance's objects have in the prefab that contains it. */
    void addNested(IdTable source, long instanceId, int base) {
        for (int slot = 0; slot < source.ids.length; slot++) {
            if (source.ids[slot] != 0) {
                add((instanceId ^ source.ids[slot]) & Long.MAX_VALUE, base + source.positions[slot]);
            }
        }
    }

    private void grow() {
        long[] oldIds = ids;
        int[] oldPositions = positions;
        ids = new long[oldIds.length * 2];
        positions = new int[ids.length];
        size = 0;
        for (int slot = 0; slot < oldIds.length; slot++) {
            add(oldIds[slot], oldPositions[slot]);
        }
    }

    private int slotOf(long id) {
        long mixed = id * multiplier;
        int slot = (int) (((mixed ^ (mixed >>> Integer.SIZE)) * multiplier) >>> Integer.SIZE) & (ids.length - 1);
        while (ids[slot] != 0 && ids[slot] != id) {
            slot = (slot + 1) & (ids.length - 1);
        }
        return slot;
    }
}
