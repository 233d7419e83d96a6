package dev.viable.lr;

import dev.viable.grammar.Grammar;
import dev.viable.util.Lazy;
import dev.viable.util.Relation;
import java.util.List;

/** The states and transitions of an LR parser, before lookaheads and precedence. State 0 is the start. */
public final class Automaton {
    /** The most states that are built. */
    public static final int MAX_STATES = 250_000;

    private final Grammar grammar;
    private final List<State> states;
    private final List<Closure> closures;
    private final Lazy<Relation> predecessors = new Lazy<>(this::invert);

    Automaton(Grammar grammar, List<State> states, List<Closure> closures) {
        this.grammar = grammar;
        this.states = List.copyOf(states);
        this.closures = List.copyOf(closures);
    }

    /** The LR(0) automaton of a grammar without useless rules. */
    public static Automaton lr0(Grammar grammar) {
        return new Lr0Builder(grammar).build();
    }

    /** The grammar that it was built from, which may differ from a table's in precedence and names. */
    Grammar grammar() {
        return grammar;
    }

    List<Closure> closures() {
        return closures;
    }

    public int size() {
        return states.size();
    }

    public State state(int state) {
        return states.get(state);
    }

    /** The state after a symbol, or -1. */
    public int target(int state, int symbol) {
        return states.get(state).target(symbol);
    }

    /** The symbol on which a state other than 0 is entered. */
    public int accessingSymbol(int state) {
        return grammar.items().next(states.get(state).kernel()[0] - 1);
    }

    /** The states with a transition to this one, ascending. */
    public int[] predecessors(int state) {
        return predecessors.get().of(state);
    }

    private Relation invert() {
        var inverse = new Relation.Builder();
        for (int from = 0; from < states.size(); from++) {
            State state = states.get(from);
            for (int target : state.ownTargets) {
                inverse.add(target, from);
            }
            Closure closure = state.closure();
            int own = 0;
            for (int entry = 0; entry < closure.symbols.length; entry++) {
                int symbol = closure.symbols[entry];
                while (own < state.ownSymbols.length && state.ownSymbols[own] < symbol) {
                    own++;
                }
                if (own == state.ownSymbols.length || state.ownSymbols[own] != symbol) {
                    inverse.add(closure.targets[entry], from);
                }
            }
        }
        return inverse.build(states.size());
    }
}
