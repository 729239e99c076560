package dev.tickwork.schema.wire;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the fields of one message. An empty option, list or map writes nothing. */
public final class FieldWriter {
    static final int KEY = 1;
    static final int VALUE = 2;

    private final WireWriter out;

    public FieldWriter(WireWriter out) {
        this.out = out;
    }

    public <T> void put(int id, Codec<T> codec, T value) {
        codec.write(out.writeTag(id, codec.wireType()), requireNonNull(value, "value"));
    }

    public <T> void putOption(int id, Codec<T> codec, Optional<T> value) {
        value.ifPresent(present -> put(id, codec, present));
    }

    /** Writes a list, packed if it is of numbers. */
    public <T> void putList(int id, Codec<T> codec, List<T> values) {
        if (codec.wireType() == WireType.LENGTH) {
            values.forEach(value -> put(id, codec, value));
        } else if (!values.isEmpty()) {
            int start = out.writeTag(id, WireType.LENGTH).beginNested();
            values.forEach(value -> codec.write(out, value));
            out.endNested(start);
        }
    }

    /** Writes a map in the order of its encoded entries, so that equal maps give equal bytes. */
    public <K, V> void putMap(int id, Codec<K> keys, Codec<V> values, Map<K, V> map) {
        List<Bytes> entries = new ArrayList<>(map.size());
        map.forEach((key, value) -> {
            FieldWriter entry = new FieldWriter(new WireWriter());
            entry.put(KEY, keys, key);
            entry.put(VALUE, values, value);
            entries.add(entry.out.toBytes());
        });
        Collections.sort(entries);
        putList(id, Codecs.BYTES, entries);
    }
}
