package dev.tickwork.inspector.http;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_REQ_TOO_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parameters of a request. A bad one is refused by name, before anything reaches the loop. */
public final class Query {
    private static final int MAXIMUM_LENGTH = 32_768;

    private final Map<String, String> values = new HashMap<>();

    /** Takes the raw query of a valid URI. */
    Query(@Nullable String raw) {
        if (raw == null) {
            return;
        }
        if (raw.length() > MAXIMUM_LENGTH) {
            throw new Refusal(HTTP_REQ_TOO_LONG, "The query is longer than " + MAXIMUM_LENGTH + " characters");
        }
        for (String pair : raw.split("&", -1)) {
            String[] sides = pair.split("=", 2);
            values.put(sides[0], sides.length == 2 ? URLDecoder.decode(sides[1], UTF_8) : "");
        }
    }

    /** The value, or an empty string. */
    public String text(String name) {
        return values.getOrDefault(name, "");
    }

    /** The members of a comma-separated value. */
    public Set<String> words(String name) {
        return Arrays.stream(text(name).split(",", -1))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }

    public double number(String name, double least, double most) {
        double value;
        try {
            value = Double.parseDouble(text(name));
        } catch (NumberFormatException notANumber) {
            value = Double.NaN;
        }
        if (!(value >= least && value <= most)) {
            throw new Refusal(HTTP_BAD_REQUEST, name + " must be a number from " + least + " to " + most);
        }
        return value;
    }

    public int integer(String name, int least, int most) {
        return (int) number(name, least, most);
    }
}
