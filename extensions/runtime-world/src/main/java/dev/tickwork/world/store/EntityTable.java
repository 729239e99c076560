package dev.tickwork.world.store;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Entities by id. Ids are handed out in runs, so pages of neighbours stay in the cache where one large hash table would not. */
final class EntityTable {
    private static final int PAGE_BITS = 6;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;

    private final LongObjectHashMap<@Nullable StoredEntity[]> pages = new LongObjectHashMap<>();
    private int size;

    int size() {
        return size;
    }

    @Nullable
    StoredEntity get(long id) {
        @Nullable StoredEntity[] page = pages.get(id >> PAGE_BITS);
        return page == null ? null : page[placeOf(id)];
    }

    void add(StoredEntity entity) {
        long number = entity.id() >> PAGE_BITS;
        if (!pages.containsKey(number)) {
            pages.put(number, new StoredEntity[PAGE_SIZE]);
        }
        pages.get(number)[placeOf(entity.id())] = entity;
        size++;
    }

    void remove(StoredEntity entity) {
        @Nullable StoredEntity[] page = pages.get(entity.id() >> PAGE_BITS);
        page[placeOf(entity.id())] = null;
        size--;
        if (Stream.of(page).allMatch(Objects::isNull)) {
            pages.remove(entity.id() >> PAGE_BITS);
        }
    }

    private static int placeOf(long id) {
        return (int) (id & (PAGE_SIZE - 1));
    }
}
