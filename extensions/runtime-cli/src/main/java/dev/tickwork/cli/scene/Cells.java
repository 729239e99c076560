package dev.tickwork.cli.scene;

import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.Collider;
import dev.tickwork.core.collision.SphereCollider;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How names, numbers and colliders are spelled in every listing, whatever the locale. */
final class Cells {
    /** A spreadsheet takes a cell that begins with one of these for a formula, or for quoted text. */
    private static final String FORMULA_STARTS = "=+-@\"";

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

    static String number(float value) {
        return Float.isFinite(value)
                ? new BigDecimal(Float.toString(value)).stripTrailingZeros().toPlainString()
                : Float.toString(value);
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
