package dev.tickwork.schema.wire;

/** Bytes that are not a valid encoding of what they should hold. */
public final class MalformedDataException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public MalformedDataException(String message) {
        super(message);
    }
}
