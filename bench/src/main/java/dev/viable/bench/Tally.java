package dev.viable.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The figures of one file, or of several together. Bison's time is zero when it was not run. */
record Tally(Timing bison, Timing viable, Map<String, Integer> verdicts, int bisonProofs) {
    static final Tally EMPTY = new Tally(Timing.ZERO, Timing.ZERO, Map.of(), 0);

    static Tally of(Timing bison, Timing viable, List<Answer> answers, int bisonProofs) {
        Map<String, Integer> verdicts = new TreeMap<>();
        answers.forEach(answer -> verdicts.merge(answer.verdict(), 1, Integer::sum));
        return new Tally(bison, viable, verdicts, bisonProofs);
    }

    Tally plus(Tally other) {
        Map<String, Integer> sum = new TreeMap<>(verdicts);
        other.verdicts.forEach((verdict, count) -> sum.merge(verdict, count, Integer::sum));
        return new Tally(bison.plus(other.bison), viable.plus(other.viable), sum, bisonProofs + other.bisonProofs);
    }

    /** A time of Viable's, and how it compares with Bison's. */
    String compare(Timing time) {
        return "Viable " + time + (bison.equals(Timing.ZERO) ? "" : ", Bison " + bison + ", ratio " + bison.over(time));
    }

    @Override
    public String toString() {
        int conflicts = verdicts.values().stream().mapToInt(Integer::intValue).sum();
        double unknown = 100.0 * verdicts.getOrDefault("unknown", 0) / Math.max(1, conflicts);
        return String.format(
                        Locale.ROOT,
                        "%s; %d conflicts %s, %.1f%% unknown",
                        compare(viable),
                        conflicts,
                        verdicts,
                        unknown)
                + (bison.equals(Timing.ZERO) ? "" : "; " + bisonProofs + " proofs by Bison");
    }
}
