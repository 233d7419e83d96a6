package dev.viable.lr;

/**
 * What a grammar file says about its tables, besides rules and precedence.
 *
 * @param keepUnreachableStates whether states that precedence cuts off stay, with their conflicts
 * @param generalized whether the parser tries every side of a conflict (GLR) instead of choosing one
 */
public record ParserOptions(Algorithm algorithm, boolean keepUnreachableStates, boolean generalized) {
    public static final ParserOptions DEFAULT = new ParserOptions(Algorithm.LALR, false, false);

    public ParserOptions withAlgorithm(Algorithm other) {
        return new ParserOptions(other, keepUnreachableStates, generalized);
    }
}
