package dev.viable.ide.fix;

import dev.viable.grammar.Grammar;
import dev.viable.ide.Model;
import dev.viable.transform.Inlining;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Cures a conflict that needs more lookahead by inlining the nonterminals that are reduced too early. */
final class InlineToCure implements Fixer {
    @Override
    public List<Proposal> propose(Place place) {
        Model model = place.model();
        List<Proposal> proposals = new ArrayList<>();
        place.conflicts().forEach((cause, here) -> {
            if (cause.rules().stream()
                    .anyMatch(
                            rule -> canInline(model, model.grammar().rule(rule).lhs()))) {
                proposals.add(new Proposal(
                        "inline-to-cure:" + model.explanations().causeNumber(cause.first()),
                        Proposal.Kind.CURE,
                        model.span(here.get(0).rules().get(0)),
                        here,
                        () -> Stream.of(cause.conflicts(), here)
                                .distinct()
                                .flatMap(targets -> InliningSearch.find(model, targets).stream())
                                .limit(1)
                                .map(uses -> InlineRule.draft(model, uses))));
            }
        });
        return proposals;
    }

    private static boolean canInline(Model model, int symbol) {
        Grammar grammar = model.source().grammar();
        return !model.names().isAction(symbol)
                && Arrays.stream(grammar.items().uses(symbol)).anyMatch(use -> Inlining.isPossible(grammar, use));
    }
}
