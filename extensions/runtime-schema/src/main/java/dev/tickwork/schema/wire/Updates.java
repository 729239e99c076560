package dev.tickwork.schema.wire;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Works on encoded component updates without knowing their schema, which is why unknown fields survive.
 *
 * <p>An update is one message. A field that it holds replaces that field whole. Two kinds of entry use ids that
 * protobuf reserves and no schema can have: {@link #CLEARED} names a field that becomes empty, and
 * {@link #FIRST_EVENT} plus an event's index holds one such event.
 */
public final class Updates {
    public static final int CLEARED = 19_000;
    public static final int FIRST_EVENT = 19_001;
    public static final int LAST_EVENT = 19_999;

    private Updates() {}

    /** An update of one field to what {@code write} puts. If that is nothing, the field is cleared. */
    public static Bytes ofField(int id, Consumer<FieldWriter> write) {
        WireWriter out = new WireWriter();
        write.accept(new FieldWriter(out));
        if (out.size() == 0) {
            clear(id, out);
        }
        return out.toBytes();
    }

    /** An update that holds one event. Events count from 0 in the order their component declares them. */
    public static Bytes ofEvent(int index, Bytes event) {
        return new WireWriter()
                .writeTag(FIRST_EVENT + index, WireType.LENGTH)
                .writeBytes(event)
                .toBytes();
    }

    public static boolean isEvent(int id) {
        return id >= FIRST_EVENT && id <= LAST_EVENT;
    }

    /** The ids of the fields that an update sets or clears, in rising order. */
    public static int[] touched(Bytes update) {
        int[] ids = new int[4];
        int count = 0;
        WireReader in = new WireReader(update);
        while (in.hasMore()) {
            int id = readSubject(in);
            if (!isEvent(id) && (count == 0 || ids[count - 1] != id)) {
                if (count == ids.length) {
                    ids = Arrays.copyOf(ids, count * 2);
                }
                ids[count++] = id;
            }
        }
        Arrays.sort(ids, 0, count);
        int distinct = 0;
        for (int index = 0; index < count; index++) {
            if (index == 0 || ids[index] != ids[distinct - 1]) {
                ids[distinct++] = ids[index];
            }
        }
        return distinct == ids.length ? ids : Arrays.copyOf(ids, distinct);
    }

    /** Gives each event of an update with its index, in the order they were added. */
    public static void forEachEvent(Bytes update, BiConsumer<Integer, Bytes> action) {
        WireReader in = new WireReader(update);
        while (in.hasMore()) {
            int tag = in.readTag();
            if (isEvent(WireType.idOf(tag))) {
                action.accept(WireType.idOf(tag) - FIRST_EVENT, in.readBytes());
            } else {
                in.skip(tag);
            }
        }
    }

    /** The data after the update. */
    public static Bytes apply(Bytes data, Bytes update) {
        if (replacesAll(data, update)) {
            return update;
        }
        WireWriter out = without(data, touched(update));
        WireReader in = new WireReader(update);
        while (in.hasMore()) {
            int tag = in.readTag();
            if (isField(WireType.idOf(tag))) {
                in.copy(tag, out);
            } else {
                in.skip(tag);
            }
        }
        return out.toBytes();
    }

    /** One update with the effect of both, and all the events of both in order. */
    public static Bytes merge(Bytes first, Bytes second) {
        if (first.isEmpty()) {
            return second;
        }
        int[] replaced = touched(second);
        WireWriter kept = replaced.length == 0 ? new WireWriter().writeRaw(first) : without(first, replaced);
        return kept.writeRaw(second).toBytes();
    }

    /** The update that turns one component's data into another's, touching only the fields that differ. */
    public static Bytes difference(Bytes from, Bytes to) {
        Map<Integer, Bytes> before = byField(from);
        WireWriter out = new WireWriter();
        byField(to).forEach((id, value) -> {
            if (!value.equals(before.remove(id))) {
                out.writeRaw(value);
            }
        });
        before.keySet().forEach(id -> clear(id, out));
        return out.toBytes();
    }

    /** The common case, a position for one: the update has just the data's fields, so it is the new data. */
    private static boolean replacesAll(Bytes data, Bytes update) {
        WireReader before = new WireReader(data);
        WireReader after = new WireReader(update);
        while (before.hasMore() && after.hasMore()) {
            int tag = before.readTag();
            if (tag != after.readTag()) {
                return false;
            }
            before.skip(tag);
            after.skip(tag);
        }
        return !before.hasMore() && !after.hasMore();
    }

    private static WireWriter without(Bytes message, int[] sortedIds) {
        WireWriter out = new WireWriter();
        WireReader in = new WireReader(message);
        while (in.hasMore()) {
            int start = in.position();
            if (Arrays.binarySearch(sortedIds, readSubject(in)) < 0) {
                out.writeRaw(message.array, start, in.position());
            }
        }
        return out;
    }

    /** Passes over one entry and returns the id that it is about. */
    private static int readSubject(WireReader in) {
        int tag = in.readTag();
        if (WireType.idOf(tag) == CLEARED) {
            return in.readCount();
        }
        in.skip(tag);
        return WireType.idOf(tag);
    }

    private static Map<Integer, Bytes> byField(Bytes data) {
        Map<Integer, WireWriter> writers = new HashMap<>();
        WireReader in = new WireReader(data);
        while (in.hasMore()) {
            int tag = in.readTag();
            in.copy(tag, writers.computeIfAbsent(WireType.idOf(tag), id -> new WireWriter()));
        }
        Map<Integer, Bytes> fields = new TreeMap<>();
        writers.forEach((id, out) -> fields.put(id, out.toBytes()));
        return fields;
    }

    private static boolean isField(int id) {
        return id != CLEARED && !isEvent(id);
    }

    private static void clear(int id, WireWriter out) {
        out.writeTag(CLEARED, WireType.VARINT).writeVarint(id);
    }
}
