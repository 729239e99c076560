package dev.tickwork.net.wire;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;

/** The first eight bytes in each direction. No version may change them, so that any two can name their mismatch. */
public final class Preamble {
    public static final int VERSION = 1;

    /** The first byte of a TLS handshake. */
    public static final int TLS_HANDSHAKE = 0x16;

    private static final String MAGIC = "TWORLD";

    private Preamble() {}

    public static ByteBuf encode() {
        ByteBuf out = Unpooled.buffer(MAGIC.length() + Short.BYTES);
        out.writeCharSequence(MAGIC, StandardCharsets.US_ASCII);
        return out.writeShort(VERSION);
    }

    /** Takes it if it is all there. Throws at the first byte that is wrong, without waiting for the rest. */
    static boolean read(ByteBuf in) {
        for (int index = 0; index < Math.min(in.readableBytes(), MAGIC.length()); index++) {
            if (in.getByte(in.readerIndex() + index) != MAGIC.charAt(index)) {
                throw new Fault(Cause.MALFORMED, "the first bytes are not those of the Tickwork protocol");
            }
        }
        if (in.readableBytes() < MAGIC.length() + Short.BYTES) {
            return false;
        }
        int version = in.skipBytes(MAGIC.length()).readUnsignedShort();
        if (version != VERSION) {
            throw new Fault(
                    Cause.VERSION,
                    "protocol version " + version + " was offered, but this release speaks version " + VERSION);
        }
        return true;
    }
}
