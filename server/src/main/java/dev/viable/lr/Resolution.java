package dev.viable.lr;

import dev.viable.grammar.Grammar;
import dev.viable.grammar.Precedence;
import dev.viable.grammar.TokenSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What precedence leaves of one state's actions.
 *
 * @param lookaheads for each of {@link State#reductions}
 * @param droppedShifts the tokens whose transitions are gone
 * @param errors the tokens that non-associativity made errors
 */
record Resolution(TokenSet[] lookaheads, TokenSet droppedShifts, TokenSet errors) {
    /**
     * Applies Yacc's rules. Reductions take their turns in rule order, and a shift that one of them has beaten is no
     * longer there for the next.
     */
    static Resolution of(Grammar grammar, int number, State state, TokenSet[] before, List<Decision> decisions) {
        TokenSet[] after = before;
        TokenSet dropped = TokenSet.EMPTY;
        TokenSet errors = TokenSet.EMPTY;
        for (int i = 0; i < before.length; i++) {
            int rule = state.reductions()[i];
            Precedence ofRule = grammar.rulePrecedence(rule);
            TokenSet clashes = ofRule.isDeclared() ? state.shifted(before[i]).minus(dropped) : TokenSet.EMPTY;
            if (clashes.isEmpty()) {
                continue;
            }
            var lostByRule = new BitSet();
            var lostByShift = new BitSet();
            for (int token : clashes.toArray()) {
                Precedence ofToken = grammar.precedence(token);
                Decision.Outcome outcome = Decision.Outcome.of(ofRule, ofToken);
                if (outcome != null) {
                    decisions.add(new Decision(number, token, rule, outcome, ofRule.level() == ofToken.level()));
                    lostByRule.set(token, outcome != Decision.Outcome.REDUCE);
                    lostByShift.set(token, outcome != Decision.Outcome.SHIFT);
                }
            }
            TokenSet notReduced = TokenSet.of(lostByRule);
            TokenSet notShifted = TokenSet.of(lostByShift);
            after = after == before ? before.clone() : after;
            after[i] = before[i].minus(notReduced);
            dropped = dropped.union(notShifted);
            errors = errors.union(notReduced.intersection(notShifted));
        }
        return new Resolution(after, dropped, errors);
    }

    /** Adds the state's remaining conflicts, by token. */
    void addConflicts(int number, State state, List<Conflict> conflicts) {
        TokenSet reduced = TokenSet.EMPTY;
        TokenSet twice = TokenSet.EMPTY;
        for (TokenSet tokens : lookaheads) {
            twice = twice.union(reduced.intersection(tokens));
            reduced = reduced.union(tokens);
        }
        TokenSet shifted = state.shifted(reduced).minus(droppedShifts);
        for (int token : twice.union(shifted).toArray()) {
            List<Integer> rules = new ArrayList<>();
            for (int i = 0; i < lookaheads.length; i++) {
                if (lookaheads[i].contains(token)) {
                    rules.add(state.reductions()[i]);
                }
            }
            conflicts.add(new Conflict(number, token, shifted.contains(token), List.copyOf(rules)));
        }
    }
}
