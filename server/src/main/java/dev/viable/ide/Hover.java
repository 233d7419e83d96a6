package dev.viable.ide;

import dev.viable.dialect.Occurrence;
import dev.viable.explain.RuleConflicts;
import dev.viable.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * What to show for a place in the text.
 *
 * @param span in the snapshot's document; links in the page are spans of its model
 */
public record Hover(Span span, Page page) {
    /** A conflict has the hover to itself. Elsewhere symbols fill their alternative, so a hover on one speaks of both. */
    public static Optional<Hover> at(Snapshot snapshot, int offset) {
        Model model = snapshot.model();
        Optional<Occurrence> occurrence = snapshot.document().occurrenceAt(offset);
        int rule = model.ruleAt(snapshot.toModel(offset));
        List<RuleConflicts> conflicts = model.conflictsOf(rule);

        var page = new Page.Builder();
        new ConflictHover(model, page).write(rule, conflicts);
        boolean topDown = model.analysis().method() == Method.LL1 && rule >= 0;
        if (topDown && !LlWording.conflictsOf(model, rule).isEmpty()) {
            LlWording.writeHover(model, rule, page);
        } else if (conflicts.isEmpty()) {
            // The model may be older than the text, so the symbol is found again by its name.
            occurrence
                    .map(o -> model.grammar()
                            .names()
                            .indexOf(snapshot.document().source().grammar().name(o.symbol())))
                    .filter(symbol -> symbol >= 0)
                    .ifPresent(new SymbolHover(model, page)::write);
            if (topDown) {
                LlWording.writeHover(model, rule, page);
            } else if (rule >= 0) {
                model.analysis().table().ifPresent(table -> new AlternativeHover(model, table, page).write(rule));
            }
        }
        Page result = page.build();
        if (result.blocks().isEmpty()) {
            return Optional.empty();
        }
        Span span = occurrence
                .filter(o -> conflicts.isEmpty())
                .map(Occurrence::span)
                .orElseGet(() -> snapshot.fromModel(model.span(rule)));
        return Optional.of(new Hover(span.touches(offset) ? span : Span.at(offset), result));
    }
}
