package dev.viable.ide;

import dev.viable.dialect.Occurrence;
import dev.viable.dialect.Production;
import dev.viable.explain.RuleConflicts;
import dev.viable.grammar.Grammar;
import dev.viable.lr.ParseTable;
import dev.viable.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * What to show for a place in the text.
 *
 * @param span in the snapshot's document; links in the page are spans of its model
 */
public record Hover(Span span, Page page) {
    /**
     * Symbols fill their alternative, so a hover on one speaks of both: of a conflict first, if there is one, and
     * otherwise of the symbol first.
     */
    public static Optional<Hover> at(Snapshot snapshot, int offset) {
        Model model = snapshot.model();
        Optional<Occurrence> occurrence = snapshot.document().occurrenceAt(offset);
        // The model may be older than the text, so the symbol is found again by its name.
        int symbol = occurrence
                .map(o -> model.source()
                        .grammar()
                        .names()
                        .indexOf(snapshot.document().source().grammar().name(o.symbol())))
                .orElse(Grammar.NONE);
        int rule = ruleAt(model, snapshot.toModel(offset));
        List<RuleConflicts> conflicts = model.analysis().ruleConflicts().stream()
                .filter(c -> c.rule() == rule)
                .toList();

        var page = new Page.Builder();
        Optional<ParseTable> table = model.analysis().table();
        table.ifPresent(t -> conflicts.forEach(c -> new ConflictHover(model, t, page).write(c)));
        if (symbol != Grammar.NONE) {
            new SymbolHover(model, page).write(symbol);
        }
        if (rule >= 0 && conflicts.isEmpty()) {
            table.ifPresent(t -> new AlternativeHover(model, t, page).write(rule));
        }
        Page result = page.build();
        if (result.blocks().isEmpty()) {
            return Optional.empty();
        }
        Span span = occurrence.map(Occurrence::span).orElseGet(() -> snapshot.fromModel(model.span(rule)));
        return Optional.of(new Hover(span.touches(offset) ? span : Span.at(offset), result));
    }

    /** The narrowest useful rule at an offset, since a mid-rule action lies inside its host; -1 when there is none. */
    static int ruleAt(Model model, int offset) {
        Grammar grammar = model.grammar();
        int best = -1;
        for (int rule = 0; rule < grammar.rules().size(); rule++) {
            Production production = model.production(rule);
            boolean here =
                    production.span().touches(offset) || production.opener().start() == offset;
            if (here
                    && grammar.rule(rule).lhs() != grammar.accept()
                    && (best < 0
                            || production.span().length() < model.span(best).length())) {
                best = rule;
            }
        }
        return best;
    }
}
