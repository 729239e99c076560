package dev.tickwork.world.internal;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The frame around stored state: eight bytes of magic, then big-endian ints for the format and the body's length, the
 * body, and a CRC-32C of all before it.
 */
public record Envelope(String magic, int format, String noun) {
    private static final int HEADER = 16;
    private static final int TRAILER = 4;

    public byte[] seal(WireWriter body) {
        ByteBuffer buffer = ByteBuffer.allocate(HEADER + body.size() + TRAILER);
        buffer.put(magicBytes()).putInt(format).putInt(body.size()).put(body.asBuffer());
        return buffer.putInt(checksum(buffer.array())).array();
    }

    /** Returns the body, or throws a {@link MalformedDataException} that says what is wrong with the whole. */
    public WireReader open(byte[] sealed) {
        requireMagic(sealed);
        if (sealed.length < HEADER + TRAILER) {
            throw new MalformedDataException("it is cut short, at " + sealed.length + " bytes");
        }
        ByteBuffer buffer = ByteBuffer.wrap(sealed).position(magic.length());
        int found = buffer.getInt();
        long expected = Integer.toUnsignedLong(buffer.getInt()) + HEADER + TRAILER;
        if (expected != sealed.length) {
            throw new MalformedDataException((expected > sealed.length ? "it is cut short" : "it is too long") + ": "
                    + sealed.length + " bytes instead of " + expected);
        }
        if (buffer.getInt(sealed.length - TRAILER) != checksum(sealed)) {
            throw new MalformedDataException("it is damaged: its checksum does not match");
        }
        if (found != format) {
            throw new MalformedDataException("it is of format " + found + ", and this release reads format " + format);
        }
        return new WireReader(Bytes.copyOf(buffer.limit(sealed.length - TRAILER)));
    }

    /** Throws if these first bytes cannot be the start of one. */
    public void requireMagic(byte[] start) {
        int length = Math.min(start.length, magic.length());
        if (!Arrays.equals(start, 0, length, magicBytes(), 0, length)) {
            throw new MalformedDataException("it is not a Tickwork " + noun);
        }
    }

    private byte[] magicBytes() {
        return magic.getBytes(StandardCharsets.US_ASCII);
    }

    private static int checksum(byte[] sealed) {
        CRC32C crc = new CRC32C();
        crc.update(sealed, 0, sealed.length - TRAILER);
        return (int) crc.getValue();
    }
}
