package dev.viable.ide.fix;

import dev.viable.dialect.Production;
import dev.viable.dialect.RuleGroup;
import dev.viable.grammar.Grammar;
import dev.viable.ide.Model;
import dev.viable.ide.Names;
import dev.viable.lr.Conflict;
import dev.viable.text.Span;
import dev.viable.transform.LeftFactoring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Left-factors a nonterminal. In an LR parser that cures a conflict between equal mid-rule actions. */
final class FactorLeft implements Fixer {
    @Override
    public List<Proposal> propose(Place place) {
        Model model = place.model();
        Grammar grammar = place.source().grammar();
        var equal = new EqualActions(model);
        List<Proposal> proposals = new ArrayList<>();
        for (int symbol :
                place.groups().stream().map(RuleGroup::symbol).distinct().toList()) {
            List<List<Integer>> families = LeftFactoring.families(grammar, symbol, equal);
            boolean proposed = false;
            for (List<Integer> family : families) {
                Span anchor = family.stream()
                        .map(rule -> place.source().productions().get(rule))
                        .filter(production ->
                                production.opener().cover(production.extent()).touches(place.span()))
                        .map(Production::span)
                        .findFirst()
                        .orElse(null);
                List<Conflict> targets = anchor == null ? List.of() : targets(place, family);
                if (anchor == null || (proposed && targets.isEmpty())) {
                    continue;
                }
                proposed = true;
                // A cure changes as little as it can; a refactoring does all that it can.
                List<List<List<Integer>>> choices =
                        targets.isEmpty() ? List.of(families, List.of(family)) : List.of(List.of(family));
                proposals.add(new Proposal(
                        "factor-left:" + family.get(0),
                        Proposal.Kind.REWRITE,
                        anchor,
                        targets,
                        () -> choices.stream()
                                .distinct()
                                .map(chosen -> RewriteDrafts.of(
                                        model,
                                        LeftFactoring.of(grammar, chosen, equal),
                                        title(model, symbol, chosen.equals(families) ? List.of() : family)))));
            }
        }
        return proposals;
    }

    private static String title(Model model, int symbol, List<Integer> family) {
        Names names = model.names();
        return family.isEmpty()
                ? "Left-factor " + names.symbol(symbol)
                : "Left-factor the alternatives of " + names.symbol(symbol) + " that begin with "
                        + names.symbol(
                                model.source().grammar().rule(family.get(0)).rhs()[0]);
    }

    /** The conflicts here that are between mid-rule actions of the family. */
    private static List<Conflict> targets(Place place, List<Integer> family) {
        Model model = place.model();
        Set<Integer> actions = family.stream()
                .flatMap(rule ->
                        Arrays.stream(place.source().grammar().rule(rule).rhs()).boxed())
                .filter(model.names()::isAction)
                .collect(Collectors.toSet());
        return actions.size() < 2
                ? List.of()
                : place.conflicts().values().stream()
                        .flatMap(List::stream)
                        .filter(conflict -> !conflict.shift()
                                && conflict.rules().stream()
                                        .allMatch(rule -> actions.contains(
                                                model.grammar().rule(rule).lhs())))
                        .toList();
    }
}
