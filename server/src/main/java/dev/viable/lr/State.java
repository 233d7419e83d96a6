package dev.viable.lr;

import dev.viable.grammar.Items;
import dev.viable.grammar.TokenSet;
import dev.viable.util.IntList;
import java.util.Arrays;

/** A state of an LR automaton. Arrays are shared: do not change them. */
public final class State {
    private final int[] kernel;
    private final Closure closure;
    private final int[] reductions;

    /** The transitions that the closure's shared row does not give, ascending by symbol. */
    final int[] ownSymbols;

    final int[] ownTargets;

    State(int[] kernel, Closure closure, int[] ownSymbols, int[] ownTargets, int[] reductions) {
        this.kernel = kernel;
        this.closure = closure;
        this.ownSymbols = ownSymbols;
        this.ownTargets = ownTargets;
        this.reductions = reductions;
    }

    /** The kernel items, ascending. */
    public int[] kernel() {
        return kernel;
    }

    /** An item's position in the kernel; negative when it is not there. */
    public int indexOf(int item) {
        return Arrays.binarySearch(kernel, item);
    }

    public Closure closure() {
        return closure;
    }

    /** The rules that are finished here, ascending. */
    public int[] reductions() {
        return reductions;
    }

    /** The state after a symbol, or -1. */
    public int target(int symbol) {
        int own = Arrays.binarySearch(ownSymbols, symbol);
        if (own >= 0) {
            return ownTargets[own];
        }
        int entry = closure.entry(symbol);
        return entry >= 0 ? closure.targets[entry] : -1;
    }

    /** The symbols that have a transition, ascending. */
    public int[] symbols() {
        if (closure.symbols.length == 0) {
            return ownSymbols;
        }
        var all = new IntList();
        int own = 0;
        for (int symbol : closure.symbols) {
            while (own < ownSymbols.length && ownSymbols[own] <= symbol) {
                if (ownSymbols[own++] < symbol) {
                    all.add(ownSymbols[own - 1]);
                }
            }
            all.add(symbol);
        }
        while (own < ownSymbols.length) {
            all.add(ownSymbols[own++]);
        }
        return all.toArray();
    }

    /** Those of the given tokens that have a transition. */
    TokenSet shifted(TokenSet tokens) {
        TokenSet shifted = closure.tokens().intersection(tokens);
        for (int symbol : ownSymbols) {
            if (tokens.contains(symbol)) {
                shifted = shifted.union(TokenSet.of(symbol));
            }
        }
        return shifted;
    }

    /** The items, of the kernel and then of the closure, that have the dot before a symbol. */
    public int[] itemsBefore(int symbol, Items items) {
        var found = new IntList();
        for (int item : kernel) {
            if (items.next(item) == symbol) {
                found.add(item);
            }
        }
        int entry = closure.entry(symbol);
        if (entry >= 0) {
            for (int i = closure.advancedFrom[entry]; i < closure.advancedFrom[entry + 1]; i++) {
                found.add(closure.advanced[i] - 1);
            }
        }
        return found.toArray();
    }
}
