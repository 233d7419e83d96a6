package dev.viable.bench;

import java.util.Locale;

/** Seconds on the clock, and of user and system time. A capped time is a lower bound. */
record Timing(double wall, double cpu, boolean capped) {
    static final Timing ZERO = new Timing(0, 0, false);

    Timing plus(Timing other) {
        return new Timing(wall + other.wall, cpu + other.cpu, capped || other.capped);
    }

    /** How many times as long this took as the other. */
    String over(Timing other) {
        return format("%s%.1f (CPU %.1f)", wall / other.wall, cpu / other.cpu);
    }

    @Override
    public String toString() {
        return format("%s%.2f s (CPU %.2f s)", wall, cpu);
    }

    private String format(String pattern, double first, double second) {
        return String.format(Locale.ROOT, pattern, capped ? "at least " : "", first, second);
    }
}
