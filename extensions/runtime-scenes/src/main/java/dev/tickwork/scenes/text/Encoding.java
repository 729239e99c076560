package dev.tickwork.scenes.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** How a file's characters were saved. */
record Encoding(Charset charset, boolean marked) {
    static final Encoding PLAIN = new Encoding(UTF_8, false);

    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final int SNIFFED_BYTES = 4;

    /** The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    /** Looks at the first bytes, and leaves the stream after the byte-order mark if there is one. */
    static Encoding detect(BufferedInputStream input) throws IOException {
        input.mark(SNIFFED_BYTES);
        byte[] start = input.readNBytes(SNIFFED_BYTES);
        input.reset();
        for (Charset charset : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                input.skipNBytes(mark.length);
                return new Encoding(charset, true);
            }
        }
        if (start.length == SNIFFED_BYTES && isAscii(start[0], start[1]) && isAscii(start[2], start[3])) {
            return new Encoding(UTF_16LE, false);
        }
        if (start.length == SNIFFED_BYTES && isAscii(start[1], start[0]) && isAscii(start[3], start[2])) {
            return new Encoding(UTF_16BE, false);
        }
        return PLAIN;
    }

    byte[] mark() {
        return encode("");
    }

    byte[] encode(String content) {
        return (marked ? BYTE_ORDER_MARK + content : content).getBytes(charset);
    }

    private static boolean isAscii(byte low, byte high) {
        return high == 0 && (low >= ' ' || low == '\n' || low == '\r');
    }
}
