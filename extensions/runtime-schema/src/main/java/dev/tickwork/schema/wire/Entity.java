package dev.tickwork.schema.wire;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The encoded components of one entity.
 *
 * @param components the data of each, by component id in rising order
 */
public record Entity(Map<Integer, Bytes> components) {
    public static final Entity EMPTY = new Entity(Map.of());

    public Entity {
        components = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(components)));
        for (int id : components.keySet()) {
            if (id < 1 || id > WireType.MAXIMUM_ID) {
                throw new IllegalArgumentException(
                        "A component id must be from 1 to " + WireType.MAXIMUM_ID + ", but was " + id);
            }
        }
    }

    static Entity read(WireReader in) {
        Map<Integer, Bytes> components = new TreeMap<>();
        while (in.hasMore()) {
            int tag = in.readTag();
            WireType.LENGTH.require(tag);
            components.put(WireType.idOf(tag), in.readBytes());
        }
        return new Entity(components);
    }

    void write(WireWriter out) {
        components.forEach((id, data) -> out.writeTag(id, WireType.LENGTH).writeBytes(data));
    }
}
