package dev.tickwork.coroutines.internal;

/** A running sum of seconds that does not drift: it carries each addition's rounding error into the next. */
public final class Clock {
    private double seconds;
    private double remainder;

    public double seconds() {
        return seconds;
    }

    public void set(double reading) {
        seconds = reading;
        remainder = 0;
    }

    public void advance(double delta) {
        double sum = seconds + delta;
        double absorbed = sum - seconds;
        double lost = (seconds - (sum - absorbed)) + (delta - absorbed) + remainder;
        seconds = sum + lost;
        remainder = lost - (seconds - sum);
    }
}
