package dev.tickwork.schema.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the fields of one message by id, in any order. Of a single value that comes twice, the last counts. */
public final class FieldReader {
    private final WireReader in;
    /** Pairs of a tag and the position of its value. */
    private int[] index = new int[8];

    private int size;

    public FieldReader(Bytes message) {
        this(new WireReader(message));
    }

    FieldReader(WireReader in) {
        this.in = in;
        while (in.hasMore()) {
            if (size == index.length) {
                index = Arrays.copyOf(index, size * 2);
            }
            int tag = in.readTag();
            index[size++] = tag;
            index[size++] = in.position();
            in.skip(tag);
        }
    }

    public <T> T get(int id, Codec<T> codec) {
        return seekLast(id, codec) ? codec.read(in) : codec.defaultValue();
    }

    public <T> Optional<T> getOption(int id, Codec<T> codec) {
        return seekLast(id, codec) ? Optional.of(codec.read(in)) : Optional.empty();
    }

    /** Reads a list, whether its numbers are packed or not. */
    public <T> List<T> getList(int id, Codec<T> codec) {
        List<T> values = new ArrayList<>();
        for (int at = 0; at < size; at += 2) {
            if (WireType.idOf(index[at]) != id) {
                continue;
            }
            in.seek(index[at + 1]);
            if (codec.wireType() != WireType.LENGTH && WireType.of(index[at]) == WireType.LENGTH) {
                WireReader packed = in.readNested();
                while (packed.hasMore()) {
                    values.add(codec.read(packed));
                }
            } else {
                codec.wireType().require(index[at]);
                values.add(codec.read(in));
            }
        }
        return List.copyOf(values);
    }

    public <K, V> Map<K, V> getMap(int id, Codec<K> keys, Codec<V> values) {
        Map<K, V> map = new LinkedHashMap<>();
        for (int at = 0; at < size; at += 2) {
            if (WireType.idOf(index[at]) == id) {
                WireType.LENGTH.require(index[at]);
                in.seek(index[at + 1]);
                FieldReader entry = new FieldReader(in.readNested());
                map.put(entry.get(FieldWriter.KEY, keys), entry.get(FieldWriter.VALUE, values));
            }
        }
        return Collections.unmodifiableMap(map);
    }

    private boolean seekLast(int id, Codec<?> codec) {
        for (int at = size - 2; at >= 0; at -= 2) {
            if (WireType.idOf(index[at]) == id) {
                codec.wireType().require(index[at]);
                in.seek(index[at + 1]);
                return true;
            }
        }
        return false;
    }
}
