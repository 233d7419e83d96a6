package dev.viable.ide.fix;

import dev.viable.dialect.Code;
import dev.viable.dialect.Diagnostic;
import dev.viable.grammar.Grammar;
import dev.viable.ide.Model;
import dev.viable.text.Span;
import dev.viable.transform.ProperGrammar;
import dev.viable.transform.Rewrite;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** On an empty rule, a cycle or a useless symbol: removes all three kinds from the grammar. */
final class MakeProper implements Fixer {
    @Override
    public List<Proposal> propose(Place place) {
        Model model = place.model();
        Grammar written = place.source().grammar();
        Stream<Span> findings = place.diagnostics().stream()
                .filter(found -> found.code() == Code.CYCLE || RemoveUselessSymbols.CODES.contains(found.code()))
                .map(Diagnostic::span);
        Stream<Span> emptyRules = Transformations.rulesAt(place).stream()
                .filter(rule -> RemoveEmptyRules.isRemovable(written, rule))
                .map(rule -> place.source().production(rule).span());
        return Stream.concat(findings, emptyRules)
                .filter(anchor -> place.source().complete())
                .limit(1)
                .map(anchor -> Proposal.of(
                        "make-proper",
                        Proposal.Kind.REWRITE,
                        anchor,
                        () -> Transformations.attempt(
                                "Make the grammar proper, without empty rules, cycles or useless symbols",
                                title -> draft(model, title))))
                .toList();
    }

    private static Draft draft(Model model, String title) {
        Rewrite rewrite = ProperGrammar.of(model.source().grammar(), Transformations.semantics(model));
        RemoveEmptyRules.requireUndecided(model, rewrite);
        String actions = RemoveUselessSymbols.haveActions(model) ? ", the actions of useless rules go too" : "";
        return Transformations.write(
                model,
                rewrite,
                title + ": " + Transformations.changes(model, rewrite) + actions,
                Set.copyOf(RemoveUselessSymbols.in(model)));
    }
}
