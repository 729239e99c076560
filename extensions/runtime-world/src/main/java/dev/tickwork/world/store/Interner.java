package dev.tickwork.world.store;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/** Lets entities with equal keys share one value, for as long as any of them has it. A value must hold on to its key. */
final class Interner<K, V> {
    private final Map<K, WeakReference<V>> values = new WeakHashMap<>();
    private final Function<K, V> make;

    Interner(Function<K, V> make) {
        this.make = make;
    }

    V get(K key) {
        WeakReference<V> reference = values.get(key);
        V value = reference == null ? null : reference.get();
        if (value == null) {
            value = make.apply(key);
            values.remove(key);
            values.put(key, new WeakReference<>(value));
        }
        return value;
    }
}
