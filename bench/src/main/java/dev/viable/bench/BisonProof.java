package dev.viable.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A unifying example that Bison printed for a token, with the rules that hold its point. Bison's report names the state;
 * its warnings do not.
 */
record BisonProof(OptionalInt state, String token, Set<Integer> rules) {
    private static final Pattern SECTION = Pattern.compile("(?m)^(?=State \\d+$|.*/reduce conflict on token)");
    private static final Pattern STATE = Pattern.compile("State (\\d+)\n");
    private static final Pattern CONFLICT =
            Pattern.compile(".*/reduce conflict on tokens? (.*)(?::| \\[-W.*counterexamples])\n");
    private static final Pattern TOKEN = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])*'|[^, ]+");

    /** Two different inputs are headed "First example" and "Second example" instead. */
    private static final Pattern UNIFYING = Pattern.compile("(?m)^ +Example: ");

    private static final Pattern ROOT = Pattern.compile("(?m) derivation\n +(\\S+) *$");
    private static final Pattern RULE_WITH_POINT = Pattern.compile("↳ (\\d+):[^↳\n]*•");

    /** Reads Bison's warnings or its report. */
    static List<BisonProof> parse(String output) {
        List<BisonProof> proofs = new ArrayList<>();
        OptionalInt state = OptionalInt.empty();
        for (String section : SECTION.split(output, -1)) {
            Matcher heading = STATE.matcher(section);
            Matcher conflict = CONFLICT.matcher(section);
            if (heading.lookingAt()) {
                state = OptionalInt.of(Integer.parseInt(heading.group(1)));
            } else if (conflict.lookingAt() && isProof(section)) {
                Set<Integer> rules = RULE_WITH_POINT
                        .matcher(section)
                        .results()
                        .map(rule -> Integer.valueOf(rule.group(1)))
                        .collect(Collectors.toSet());
                for (MatchResult token :
                        TOKEN.matcher(conflict.group(1)).results().toList()) {
                    proofs.add(new BisonProof(state, token.group(), rules));
                }
            }
        }
        return proofs;
    }

    /** Bison also prints one example when two different nonterminals derive it, which shows no ambiguity. */
    private static boolean isProof(String section) {
        return UNIFYING.matcher(section).find()
                && ROOT.matcher(section)
                                .results()
                                .map(root -> root.group(1))
                                .distinct()
                                .count()
                        <= 1;
    }

    /** Whether every conflict that this can be about is called ambiguous, and there is one. */
    boolean isMatchedBy(List<Answer> answers) {
        List<Answer> candidates = answers.stream().filter(this::mayConcern).toList();
        return !candidates.isEmpty() && candidates.stream().allMatch(Answer::isAmbiguous);
    }

    private boolean mayConcern(Answer answer) {
        return answer.token().equals(token)
                && (state.isPresent()
                        ? state.getAsInt() == answer.state()
                        : rules.isEmpty() || !Collections.disjoint(rules, answer.rules()));
    }
}
