package dev.viable.transform;

import dev.viable.grammar.Grammar;
import dev.viable.grammar.Items;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Rewrites of markers: nonterminals with one empty rule and one use, as stand for actions in the middle of a rule. */
public final class Markers {
    private Markers() {}

    /** Replaces the markers of each set by one new nonterminal, which has the first one's rule. */
    public static Rewrite share(Grammar grammar, List<List<Integer>> sets) {
        Items items = grammar.items();
        List<Rewrite.Fresh> fresh = new ArrayList<>();
        Map<Integer, NewRule> hosts = new TreeMap<>();
        Set<Integer> removed = new HashSet<>();
        List<NewRule> added = new ArrayList<>();
        for (List<Integer> markers : sets) {
            int shared = grammar.symbolCount() + fresh.size();
            int first = markers.get(0);
            int firstUse = items.uses(first)[0];
            fresh.add(new Rewrite.Fresh(items.lhs(firstUse), "action", first));
            NewRule own = NewRule.of(grammar, items.rulesOf(first)[0]);
            List<NewRule.Part> below =
                    NewRule.of(grammar, items.rule(firstUse)).rhs().subList(0, items.dot(firstUse));
            added.add(new NewRule(shared, List.of(), Grammar.NONE, own.ancestors(), below, NewRule.INHERITED));
            for (int marker : markers) {
                int use = items.uses(marker)[0];
                NewRule host = hosts.getOrDefault(items.rule(use), NewRule.of(grammar, items.rule(use)));
                hosts.put(items.rule(use), host.replace(items.dot(use), shared));
                removed.add(items.rulesOf(marker)[0]);
            }
        }
        removed.addAll(hosts.keySet());
        added.addAll(hosts.values());
        return new Rewrite(fresh, removed, added);
    }

    /** Moves markers, of different rules, past the next few symbols, which must exist. */
    public static Rewrite delay(Grammar grammar, List<Integer> markers, int distance) {
        Items items = grammar.items();
        List<NewRule> added = new ArrayList<>();
        for (int marker : markers) {
            int use = items.uses(marker)[0];
            NewRule host = NewRule.of(grammar, items.rule(use));
            List<NewRule.Part> parts = new ArrayList<>(host.rhs());
            parts.add(items.dot(use) + distance, parts.remove(items.dot(use)));
            added.add(host.withRhs(parts));
        }
        return new Rewrite(List.of(), added.stream().map(NewRule::origin).collect(Collectors.toSet()), added);
    }
}
