package dev.viable.dialect.lemon;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The condition of {@code %if}. Unlike C, Lemon gives {@code &&} and {@code ||} one rank and groups them to the right, so
 * the first operand that decides its operator decides all that is left within its parentheses.
 */
final class Condition {
    private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*+|&&|\\|\\||\\S");

    private Condition() {}

    /** Empty when the text is no condition. */
    static Optional<Boolean> evaluate(String text, Set<String> defines) {
        Deque<Boolean> negations = new ArrayDeque<>();
        boolean value = false;
        boolean negated = false;
        boolean wantsOperand = true;
        // While the rest of a group is passed over, how many of its parentheses are open, its own too.
        int passing = 0;
        for (Matcher matcher = WORD.matcher(text); matcher.find(); ) {
            String word = matcher.group();
            if (passing > 0) {
                passing += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
                if (passing > 0) {
                    continue;
                }
            }
            if (wantsOperand && word.equals("!")) {
                negated = !negated;
            } else if (wantsOperand && word.equals("(")) {
                negations.push(negated);
                negated = false;
            } else if (wantsOperand && LemonScanner.isLetter(word.charAt(0))) {
                value = defines.contains(word) != negated;
                negated = false;
                wantsOperand = false;
            } else if (!wantsOperand && word.equals(")") && !negations.isEmpty()) {
                value ^= negations.pop();
            } else if (wantsOperand || !(word.equals("&&") || word.equals("||"))) {
                return Optional.empty();
            } else if (value != word.equals("||")) {
                wantsOperand = true;
            } else if (negations.isEmpty()) {
                return Optional.of(value);
            } else {
                passing = 1;
            }
        }
        return negations.isEmpty() ? Optional.of(value) : Optional.empty();
    }
}
