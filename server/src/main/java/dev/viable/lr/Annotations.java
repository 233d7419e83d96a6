package dev.viable.lr;

import dev.viable.grammar.Grammar;
import dev.viable.grammar.TokenSet;
import dev.viable.util.Cancellation;
import dev.viable.util.LimitExceededException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Phase 2 of IELR(1): annotates each inadequate state, and then its predecessors for as long as their lookaheads can
 * change the action. Most states get no annotation and are never looked at.
 */
final class Annotations {
    private static final int MAX_ANNOTATIONS = 500_000;

    private record Placed(int state, Annotation annotation) {}

    private final Grammar grammar;
    private final Automaton automaton;
    private final Lookaheads lookaheads;
    private final Inflows inflows;
    private final Map<Integer, List<Annotation>> byState = new HashMap<>();
    private final BitSet annotated = new BitSet();

    Annotations(Grammar grammar, Automaton automaton, Lookaheads lookaheads, Inflows inflows) {
        this.grammar = grammar;
        this.automaton = automaton;
        this.lookaheads = lookaheads;
        this.inflows = inflows;
        Set<Placed> seen = new HashSet<>();
        for (int state = 0; state < automaton.size(); state++) {
            List<Conflict> clashes = new ArrayList<>();
            new Resolution(lookaheads.ofReductions(state), TokenSet.EMPTY, TokenSet.EMPTY)
                    .addConflicts(state, automaton.state(state), clashes);
            for (Conflict clash : clashes) {
                spread(clash, seen);
            }
        }
    }

    boolean isEmpty() {
        return annotated.isEmpty();
    }

    boolean has(int state) {
        return annotated.get(state);
    }

    List<Annotation> of(int state) {
        return byState.getOrDefault(state, List.of());
    }

    /** For each kernel item of a state, the only lookaheads that its annotations ask about. */
    TokenSet[] filter(int state) {
        TokenSet[] filter = TokenSet.array(automaton.state(state).kernel().length);
        for (Annotation annotation : of(state)) {
            TokenSet token = TokenSet.of(annotation.inadequacy().token());
            for (BitSet sources : annotation.kernelItems()) {
                sources.stream().forEach(index -> filter[index] = filter[index].union(token));
            }
        }
        return filter;
    }

    private void spread(Conflict clash, Set<Placed> seen) {
        var inadequacy = new Inadequacy(clash.token(), clash.shift(), clash.rules());
        int[][] ends = clash.rules().stream()
                .map(rule -> new int[] {grammar.items().end(rule)})
                .toArray(int[][]::new);
        Deque<Placed> pending = new ArrayDeque<>();
        annotate(clash.state(), inadequacy, new BitSet(), ends, seen, pending);
        while (!pending.isEmpty()) {
            Cancellation.check();
            Placed placed = pending.remove();
            int[] kernel = automaton.state(placed.state).kernel();
            int[][] before = placed.annotation.kernelItems().stream()
                    .map(sources ->
                            sources.stream().map(index -> kernel[index] - 1).toArray())
                    .toArray(int[][]::new);
            for (int predecessor : automaton.predecessors(placed.state)) {
                annotate(predecessor, inadequacy, placed.annotation.always(), before, seen, pending);
            }
        }
    }

    /** Annotates a state, given the contributions that are certain and the state's items that make each other one. */
    private void annotate(
            int state, Inadequacy inadequacy, BitSet certain, int[][] items, Set<Placed> seen, Deque<Placed> pending) {
        var always = new BitSet();
        always.or(certain);
        var kernelItems = new BitSet[items.length];
        boolean potential = false;
        for (int i = 0; i < items.length; i++) {
            kernelItems[i] = new BitSet(0);
            for (int item : items[i]) {
                Inflows.Inflow inflow = inflows.of(state, item);
                if (inflow.always().contains(inadequacy.token())) {
                    always.set(i);
                    kernelItems[i].clear();
                    break;
                }
                for (int index : inflow.kernelItems()) {
                    if (lookaheads.ofKernelItem(state, index).contains(inadequacy.token())) {
                        kernelItems[i].set(index);
                    }
                }
            }
            potential |= !kernelItems[i].isEmpty();
        }
        if (!potential) {
            return;
        }
        var placed = new Placed(state, new Annotation(inadequacy, always, List.of(kernelItems)));
        if (!placed.annotation.isSplitStable(grammar) && seen.add(placed)) {
            if (seen.size() > MAX_ANNOTATIONS) {
                throw new LimitExceededException("annotations on its states", MAX_ANNOTATIONS);
            }
            byState.computeIfAbsent(state, key -> new ArrayList<>()).add(placed.annotation);
            annotated.set(state);
            pending.add(placed);
        }
    }
}
