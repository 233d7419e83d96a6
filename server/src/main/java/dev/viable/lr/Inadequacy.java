package dev.viable.lr;

import dev.viable.grammar.Grammar;
import dev.viable.grammar.Precedence;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The actions that compete for a token in an LALR state, before precedence. Each reduction is a <b>contribution</b>,
 * known by its position in {@code rules}. A copy of the state may lack some contributions, but never the shift.
 */
record Inadequacy(int token, boolean shift, List<Integer> rules) {
    /** The copy has no action on the token, and so can be merged with any other. */
    static final int NO_ACTION = -1;

    private static final int SHIFT = -2;
    private static final int ERROR = -3;

    /** What a parser does when only some contributions are made, as in {@link Resolution}: equal for equal actions. */
    int dominant(Grammar grammar, IntPredicate made) {
        int earliest = NO_ACTION;
        for (int i = 0; i < rules.size(); i++) {
            if (!made.test(i)) {
                continue;
            }
            Decision.Outcome outcome = shift ? againstShift(grammar, rules.get(i)) : Decision.Outcome.REDUCE;
            if (outcome == Decision.Outcome.ERROR) {
                return ERROR;
            }
            if (outcome != Decision.Outcome.SHIFT && earliest == NO_ACTION) {
                earliest = i;
            }
            if (outcome == Decision.Outcome.REDUCE) {
                return earliest;
            }
        }
        return shift ? SHIFT : NO_ACTION;
    }

    /** A tie without associativity stays a conflict, but Bison splits states as if the reduction won it. */
    private Decision.@Nullable Outcome againstShift(Grammar grammar, int rule) {
        Precedence ofRule = grammar.rulePrecedence(rule);
        Precedence ofToken = grammar.precedence(token);
        Decision.Outcome outcome = Decision.Outcome.of(ofRule, ofToken);
        return outcome == null && ofRule.isDeclared() && ofToken.isDeclared() ? Decision.Outcome.REDUCE : outcome;
    }
}
