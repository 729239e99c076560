package dev.tickwork.schema.wire;

/** How a field's value is laid out. A tag holds one of these in its low three bits, under the field id. */
public enum WireType {
    VARINT(0),
    FIXED64(1),
    LENGTH(2),
    FIXED32(5);

    /** The highest id of a field or component. */
    public static final int MAXIMUM_ID = (1 << 29) - 1;

    private static final int BITS = 3;
    private static final int MASK = (1 << BITS) - 1;

    private final int number;

    WireType(int number) {
        this.number = number;
    }

    public static WireType of(int tag) {
        return switch (tag & MASK) {
            case 0 -> VARINT;
            case 1 -> FIXED64;
            case 2 -> LENGTH;
            case 5 -> FIXED32;
            default ->
                throw new MalformedDataException("field " + idOf(tag) + " has the unknown wire type " + (tag & MASK));
        };
    }

    public static int idOf(int tag) {
        return tag >>> BITS;
    }

    public int tag(int id) {
        return (id << BITS) | number;
    }

    /** Throws unless the tag is of this wire type. */
    public void require(int tag) {
        if ((tag & MASK) != number) {
            throw new MalformedDataException(
                    "field " + idOf(tag) + " is encoded as " + of(tag) + " instead of " + this);
        }
    }
}
