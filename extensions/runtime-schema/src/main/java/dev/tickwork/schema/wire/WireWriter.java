package dev.tickwork.schema.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BiConsumer;

/** Appends encoded values to a buffer that grows. For one thread. */
public final class WireWriter {
    private static final int LONGEST_VARINT = 10;

    private byte[] buffer = new byte[48];
    private int size;

    public WireWriter() {}

    public WireWriter writeByte(int value) {
        reserve(1);
        buffer[size++] = (byte) value;
        return this;
    }

    public WireWriter writeTag(int id, WireType type) {
        return writeVarint(Integer.toUnsignedLong(type.tag(id)));
    }

    public WireWriter writeVarint(long value) {
        reserve(LONGEST_VARINT);
        size = putVarint(size, value);
        return this;
    }

    public WireWriter writeBoolean(boolean value) {
        return writeByte(value ? 1 : 0);
    }

    public WireWriter writeFixed32(int value) {
        return writeLittleEndian(value, Integer.BYTES);
    }

    public WireWriter writeFixed64(long value) {
        return writeLittleEndian(value, Long.BYTES);
    }

    /** Writes the length, then the bytes. */
    public WireWriter writeBytes(Bytes value) {
        return writeVarint(value.size()).writeRaw(value);
    }

    public WireWriter writeString(String value) {
        return writeBytes(Bytes.ofUtf8(value));
    }

    /** Writes the count, then each element. */
    public <T> WireWriter writeAll(Collection<T> values, BiConsumer<WireWriter, T> element) {
        writeVarint(values.size());
        values.forEach(value -> element.accept(this, value));
        return this;
    }

    /** Writes the bytes with no length before them. */
    public WireWriter writeRaw(Bytes value) {
        return writeRaw(value.array, 0, value.size());
    }

    public int size() {
        return size;
    }

    /** Empties it and keeps its capacity. */
    public void clear() {
        size = 0;
    }

    public Bytes toBytes() {
        return size == 0 ? Bytes.EMPTY : new Bytes(Arrays.copyOf(buffer, size));
    }

    /** A view of what has been written, which holds until the next write. */
    public ByteBuffer asBuffer() {
        return ByteBuffer.wrap(buffer, 0, size);
    }

    WireWriter writeRaw(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, buffer, size, to - from);
        size += to - from;
        return this;
    }

    /** Leaves one byte for a length that is not known yet, which spares a pass to measure nested values. */
    int beginNested() {
        writeByte(0);
        return size;
    }

    void endNested(int start) {
        int length = size - start;
        int extra = (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(length | 1)) / 7;
        if (extra > 0) {
            reserve(extra);
            System.arraycopy(buffer, start, buffer, start + extra, length);
            size += extra;
        }
        putVarint(start - 1, length);
    }

    private int putVarint(int offset, long value) {
        int at = offset;
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            buffer[at++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        buffer[at++] = (byte) rest;
        return at;
    }

    private WireWriter writeLittleEndian(long value, int bytes) {
        reserve(bytes);
        for (int index = 0; index < bytes; index++) {
            buffer[size++] = (byte) (value >>> (Byte.SIZE * index));
        }
        return this;
    }

    private void reserve(int more) {
        if (more > buffer.length - size) {
            buffer = Arrays.copyOf(buffer, Math.max(Math.addExact(size, more), buffer.length * 2));
        }
    }
}
