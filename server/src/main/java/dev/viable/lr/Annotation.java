package dev.viable.lr;

import dev.viable.grammar.Grammar;
import dev.viable.grammar.TokenSet;
import java.util.BitSet;
import java.util.List;

/**
 * How the kernel lookaheads of a state decide the contributions to an inadequacy, in that state or a later one.
 *
 * @param always the contributions that are made whatever the lookaheads
 * @param kernelItems for each other contribution, the kernel items that make it when the token is their lookahead
 */
record Annotation(Inadequacy inadequacy, BitSet always, List<BitSet> kernelItems) {
    /** The action that a copy of the state with these kernel lookaheads leads to. */
    int dominant(Grammar grammar, TokenSet[] lookaheads) {
        return inadequacy.dominant(grammar, contribution -> isMade(contribution, lookaheads));
    }

    private boolean isMade(int contribution, TokenSet[] lookaheads) {
        BitSet sources = kernelItems.get(contribution);
        for (int index = sources.nextSetBit(0); index >= 0; index = sources.nextSetBit(index + 1)) {
            if (lookaheads[index].contains(inadequacy.token())) {
                return true;
            }
        }
        return always.get(contribution);
    }

    /** Whether every copy of the state leads to the same action, so that splitting it would gain nothing. */
    boolean isSplitStable(Grammar grammar) {
        int least = inadequacy.dominant(grammar, always::get);
        for (int i = 0; i < kernelItems.size(); i++) {
            int potential = i;
            if (!kernelItems.get(i).isEmpty()
                    && inadequacy.dominant(grammar, other -> other == potential || always.get(other)) != least) {
                return false;
            }
        }
        return true;
    }
}
