package dev.tickwork.inspector.loop;

import dev.tickwork.core.GameObject;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Lasting names for the objects that a page has been shown. It keeps none of them alive. */
final class ObjectIds {
    private final Map<GameObject, String> ids = new WeakHashMap<>();
    private final Map<String, Entry> entries = new HashMap<>();
    private final ReferenceQueue<GameObject> collected = new ReferenceQueue<>();
    private long issued;

    String of(GameObject object) {
        return ids.computeIfAbsent(object, this::issue);
    }

    /** The object, or null if it has been destroyed or the id was never issued. */
    @Nullable
    GameObject find(String id) {
        Entry entry = entries.get(id);
        GameObject object = entry == null ? null : entry.get();
        return object == null || object.isDestroyed() ? null : object;
    }

    private String issue(GameObject object) {
        while (collected.poll() instanceof Entry stale) {
            entries.remove(stale.id);
        }
        String id = Long.toString(++issued);
        entries.put(id, new Entry(id, object, collected));
        return id;
    }

    private static final class Entry extends WeakReference<GameObject> {
        final String id;

        Entry(String id, GameObject object, ReferenceQueue<GameObject> collected) {
            super(object, collected);
            this.id = id;
        }
    }
}
