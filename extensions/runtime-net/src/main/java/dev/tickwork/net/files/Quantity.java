package dev.tickwork.net.files;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A decimal number with a unit, such as {@code 1.5s} or {@code 64 KiB}. Underscores may group its digits. */
final class Quantity {
    private static final Pattern FORM = Pattern.compile(
            "\\s*([-+]?(?:\\d[\\d_]{0,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?)\\s*(\\w*)\\s*");

    private Quantity() {}

    /** The number times what its unit stands for, or nothing if the text is not of this form. */
    static Optional<BigDecimal> parse(String text, Map<String, Long> units) {
        Matcher parts = FORM.matcher(text);
        return Optional.ofNullable(parts.matches() ? units.get(parts.group(2)) : null)
                .map(factor -> new BigDecimal(parts.group(1).replace("_", "")).multiply(BigDecimal.valueOf(factor)));
    }
}
