package dev.tickwork.schema.wire;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Reads encoded values in order. It trusts nothing: whatever the bytes, it allocates no more than they hold and throws
 * only {@link MalformedDataException}. For one thread.
 */
public final class WireReader {
    /** How deep values may nest. */
    public static final int MAXIMUM_DEPTH = 64;

    private final byte[] array;
    private final int limit;
    private final int depth;
    private int position;

    public WireReader(Bytes bytes) {
        this(bytes.array, 0, bytes.size(), 0);
    }

    private WireReader(byte[] array, int position, int limit, int depth) {
        this.array = array;
        this.position = position;
        this.limit = limit;
        this.depth = depth;
    }

    public boolean hasMore() {
        return position < limit;
    }

    /** Reads one byte as a number from 0 to 255. */
    public int readByte() {
        return array[take(1)] & 0xFF;
    }

    public boolean readBoolean() {
        return readVarint() != 0;
    }

    /** Reads a tag, for {@link WireType#idOf} and {@link WireType#of}. */
    public int readTag() {
        long tag = readVarint();
        if (tag >>> Integer.SIZE != 0 || WireType.idOf((int) tag) == 0) {
            throw new MalformedDataException("a field id is not from 1 to " + WireType.MAXIMUM_ID);
        }
        return (int) tag;
    }

    public long readVarint() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = array[take(1)];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new MalformedDataException("a number is longer than ten bytes");
    }

    /** Reads a varint that must be from 0 to {@link Integer#MAX_VALUE}. */
    public int readCount() {
        long value = readVarint();
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw new MalformedDataException(Long.toUnsignedString(value) + " is too large for a count or index");
        }
        return (int) value;
    }

    public int readFixed32() {
        return (int) readLittleEndian(Integer.BYTES);
    }

    public long readFixed64() {
        return readLittleEndian(Long.BYTES);
    }

    public Bytes readBytes() {
        int start = take(readCount());
        return start == position ? Bytes.EMPTY : new Bytes(Arrays.copyOfRange(array, start, position));
    }

    public String readString() {
        int start = take(readCount());
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(array, start, position - start))
                    .toString();
        } catch (CharacterCodingException invalid) {
            throw new MalformedDataException("a string is not UTF-8");
        }
    }

    /** Reads what {@link WireWriter#writeAll} wrote. Each element must take at least one byte. */
    public <T> List<T> readAll(Function<WireReader, T> element) {
        List<T> values = new ArrayList<>();
        for (int left = readCount(); left > 0; left--) {
            values.add(element.apply(this));
        }
        return Collections.unmodifiableList(values);
    }

    /** Passes over a value that begins with its length, and returns a reader of its inside. */
    public WireReader readNested() {
        if (depth == MAXIMUM_DEPTH) {
            throw new MalformedDataException("values nest more than " + MAXIMUM_DEPTH + " deep");
        }
        int start = take(readCount());
        return new WireReader(array, start, position, depth + 1);
    }

    /** Passes over the value that follows this tag. */
    public void skip(int tag) {
        switch (WireType.of(tag)) {
            case VARINT -> readVarint();
            case FIXED64 -> take(Long.BYTES);
            case FIXED32 -> take(Integer.BYTES);
            case LENGTH -> take(readCount());
        }
    }

    /** Passes over the value that follows this tag, and writes both unchanged. */
    public void copy(int tag, WireWriter out) {
        int start = position;
        skip(tag);
        out.writeVarint(Integer.toUnsignedLong(tag)).writeRaw(array, start, position);
    }

    /** How many bytes are left to read. */
    public int remaining() {
        return limit - position;
    }

    int position() {
        return position;
    }

    void seek(int to) {
        position = to;
    }

    private long readLittleEndian(int bytes) {
        int start = take(bytes);
        long value = 0;
        for (int index = 0; index < bytes; index++) {
            value |= (array[start + index] & 0xFFL) << (Byte.SIZE * index);
        }
        return value;
    }

    private int take(int count) {
        if (count > limit - position) {
            throw new MalformedDataException("the data ends in the middle of a value");
        }
        int start = position;
        position += count;
        return start;
    }
}
