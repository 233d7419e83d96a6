package dev.viable.parse;

import dev.viable.explain.Derivation;
import dev.viable.grammar.TokenSet;
import dev.viable.ll.LlTable;
import dev.viable.lr.Algorithm;
import dev.viable.lr.ParseTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parser's run on an input.
 *
 * @param tree of the input as recovery left it; null when the parser gave up
 */
public record Run(
        List<Step> steps, List<Fault> faults, @Nullable Derivation tree) {
    /** The most tokens that an input may have. */
    public static final int MAX_TOKENS = 10_000;

    /**
     * Something wrong with the input.
     *
     * @param position the index in the input of the token at which it is reported
     * @param token the token that is missing, or else the one at that position
     */
    public record Fault(Kind kind, int position, int token, TokenSet expected) {
        /** What is wrong. */
        public enum Kind {
            UNEXPECTED,
            /** A repair inserted the token. */
            MISSING,
            /** A repair deleted the token. */
            SPURIOUS,
            /** The parser would go round for ever without taking the token. */
            ENDLESS
        }
    }

    public static Run of(ParseTable table, int[] input, Recovery recovery) {
        boolean asYacc = recovery == Recovery.ERROR_RULES && table.options().algorithm() != Algorithm.CANONICAL;
        return new Driver(new LrMachine(table, asYacc), input).run(recovery);
    }

    public static Run of(LlTable table, int[] input, Recovery recovery) {
        return new Driver(new LlMachine(table), input).run(recovery);
    }

    /** Whether the input is a sentence as it stands. */
    public boolean accepted() {
        return tree != null && faults.isEmpty();
    }
}
