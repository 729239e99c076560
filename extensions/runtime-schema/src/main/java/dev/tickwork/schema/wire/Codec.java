package dev.tickwork.schema.wire;

/** How one value of a schema type is read and written, without its tag. Every codec is immutable. */
public interface Codec<T> {
    WireType wireType();

    T read(WireReader in);

    void write(WireWriter out, T value);

    /** What a field of this type holds when the bytes leave it out. */
    T defaultValue();
}
