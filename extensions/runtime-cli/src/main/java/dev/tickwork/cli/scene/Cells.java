package dev.tickwork.cli.scene;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How names, numbers and colliders are spelled in every listing, whatever the locale. */
final class Cells {
    /** A spreadsheet takes a cell that begins with one of these for a formula, or for quoted text. */
    private static final String FORMULA_STARTS = "=+-@\"";

    private static final float WHOLE_FLOATS = 1 << 23;

    private Cells() {}

    /** Text on one line, with control characters escaped so that a terminal does not obey them. */
    static String line(String text) {
        StringBuilder line = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char unit = text.charAt(index);
            switch (unit) {
                case '\\' -> line.append("\\\\");
                case '\t' -> line.append("\\t");
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                default ->
                    line.append(
                            Character.isISOControl(unit)
                                    ? "\\u" + HexFormat.of().toHexDigits(unit)
                                    : unit);
            }
        }
        return line.toString();
    }

    /** A name as one step of a path. */
    static String step(String name) {
        return line(name).replace("/", "\\/");
    }

    /** An escaped line as a cell that a spreadsheet shows as text. */
    static String inert(String line) {
        return !line.isEmpty() && FORMULA_STARTS.indexOf(line.charAt(0)) >= 0 ? "\\" + line : line;
    }

    /** The fewest digits that read back as the float. JDK 17 prints more than that for some large ones. */
    static String number(float value) {
        if (!Float.isFinite(value)) {
            return Float.toString(value);
        }
        BigDecimal printed = new BigDecimal(Float.toString(value));
        for (int digits = printed.precision(); Math.abs(value) >= WHOLE_FLOATS && digits > 0; digits--) {
            BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits));
            printed = Float.parseFloat(shorter.toString()) == value ? shorter : printed;
        }
        return printed.stripTrailingZeros().toPlainString();
    }

    static String numbers(String separator, Vector3... vectors) {
        return Stream.of(vectors)
                .flatMap(vector -> Stream.of(vector.x(), vector.y(), vector.z()))
                .map(Cells::number)
                .collect(Collectors.joining(separator));
    }

    static String shapeOf(Collider collider) {
        return collider instanceof BoxCollider ? "box" : collider instanceof SphereCollider ? "sphere" : "capsule";
    }
}
