package dev.tickwork.world.internal;

import dev.tickwork.world.standard.Coordinates;

/** Argument checks whose errors name the argument, the value and the bound. */
public final class Checks {
    private static final int LONGEST_MESSAGE = 4096;

    private Checks() {}

    public static double notNegative(String name, double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException(name + " must be finite and at least 0, but was " + value);
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new IllegalArgumentException(name + " must be finite and above 0, but was " + value);
        }
        return value;
    }

    public static int between(String name, int value, int minimum, int maximum) {
        if (value < minimum || value > maximum) {
            throw new IllegalArgumentException(
                    name + " must be from " + minimum + " to " + maximum + ", but was " + value);
        }
        return value;
    }

    public static Coordinates finite(String name, Coordinates point) {
        if (!Double.isFinite(point.x()) || !Double.isFinite(point.y()) || !Double.isFinite(point.z())) {
            throw new IllegalArgumentException(name + " must be finite, but was " + point);
        }
        return point;
    }

    /** Names end up in logs and attributes, so they are short and plain. */
    public static String name(String what, String name) {
        if (!name.matches("[\\p{L}\\p{N}_.:@/=+-]{1,128}")) {
            throw new IllegalArgumentException(
                    what + " must be 1 to 128 letters, digits or any of _.:@/=+- but was '" + printable(name) + "'");
        }
        return name;
    }

    /** Someone else's text, made fit for one line of a log. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }

    /** The start of a message for another worker, cut between characters. */
    public static String shortened(String message) {
        if (message.length() <= LONGEST_MESSAGE) {
            return message;
        }
        return message.substring(
                0, LONGEST_MESSAGE - (Character.isLowSurrogate(message.charAt(LONGEST_MESSAGE)) ? 1 : 0));
    }
}
