package dev.tickwork.world.store;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireType;
import dev.tickwork.world.standard.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Position} as generated code encodes it: three doubles in order, and no unknown field. Most updates are such,
 * so the store reads them without the general machinery, and keeps the numbers instead of the bytes.
 */
final class PlainPosition {
    private static final int AXIS_BYTES = 1 + Double.BYTES;
    private static final int INNER_BYTES = 3 * AXIS_BYTES;

    private PlainPosition() {}

    /** The coordinates, or null unless the bytes are of just this form and all three are finite. */
    static @Nullable Coordinates read(Bytes bytes) {
        WireReader in = new WireReader(bytes);
        if (bytes.size() != 2 + INNER_BYTES
                || in.readByte() != WireType.LENGTH.tag(1)
                || in.readByte() != INNER_BYTES) {
            return null;
        }
        double x = readAxis(in, 1);
        double y = readAxis(in, 2);
        double z = readAxis(in, 3);
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z) ? new Coordinates(x, y, z) : null;
    }

    private static double readAxis(WireReader in, int id) {
        return in.readByte() == WireType.FIXED64.tag(id) ? Double.longBitsToDouble(in.readFixed64()) : Double.NaN;
    }
}
