package dev.viable.ide.fix;

import dev.viable.grammar.Grammar;
import dev.viable.grammar.Rule;
import dev.viable.ide.Model;
import dev.viable.transform.Rewrite;
import dev.viable.transform.UnitRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** On an alternative that is just one nonterminal: removes those of its left side, or every one of the grammar. */
final class RemoveUnitRules implements Fixer {
    @Override
    public List<Proposal> propose(Place place) {
        Model model = place.model();
        List<Rule> units = Transformations.rulesAt(place).stream()
                .filter(rule -> isUnit(model, rule))
                .toList();
        List<Proposal> proposals = new ArrayList<>();
        for (Rule rule : units) {
            proposals.add(Transformations.proposal(
                    place,
                    "remove-unit-rules:" + rule.lhs(),
                    rule,
                    "Remove the unit rules of " + model.grammar().name(rule.lhs()),
                    title -> draft(model, lhs -> lhs == rule.lhs(), title)));
        }
        if (!units.isEmpty()
                && model.grammar().rules().stream()
                        .anyMatch(rule -> rule.lhs() != units.get(0).lhs() && isUnit(model, rule))) {
            proposals.add(Transformations.proposal(
                    place,
                    "remove-unit-rules",
                    units.get(0),
                    "Remove all unit rules",
                    title -> draft(model, lhs -> true, title)));
        }
        return proposals;
    }

    private static boolean isUnit(Model model, Rule rule) {
        return rule.length() == 1
                && model.grammar().isNonterminal(rule.rhs()[0])
                && !model.names().isAction(rule.rhs()[0]);
    }

    private static Draft draft(Model model, IntPredicate nonterminals, String title) {
        Grammar written = model.source().grammar();
        Rewrite rewrite = UnitRules.remove(written, Transformations.semantics(model), nonterminals);
        Transformations.requireUndecided(
                model, rule -> rewrite.removed().contains(rule) && isUnit(model, written.rule(rule)), "");
        return Transformations.reshaping(model, rewrite, title);
    }
}
