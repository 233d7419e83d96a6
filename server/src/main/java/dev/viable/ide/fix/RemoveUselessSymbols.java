package dev.viable.ide.fix;

import dev.viable.dialect.Code;
import dev.viable.grammar.Grammar;
import dev.viable.ide.Model;
import dev.viable.ide.Names;
import dev.viable.ide.Prose;
import dev.viable.transform.Rewrite;
import dev.viable.transform.UselessSymbols;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** On an unproductive or unreachable nonterminal, or a rule that needs one: removes all that takes part in no sentence. */
final class RemoveUselessSymbols implements Fixer {
    static final Set<Code> CODES = Set.of(Code.UNPRODUCTIVE_SYMBOL, Code.UNREACHABLE_SYMBOL, Code.USELESS_RULE);

    private static final int NAMES_SHOWN = 3;

    @Override
    public List<Proposal> propose(Place place) {
        return place.diagnostics().stream()
                // In a text with errors, a symbol may only seem useless.
                .filter(found -> CODES.contains(found.code()) && place.source().complete())
                .limit(1)
                .map(found -> Proposal.of(
                        "remove-useless-symbols", Proposal.Kind.REPAIR, found.span(), () -> draft(place.model())))
                .toList();
    }

    /** The useless nonterminals that have names, in the order of their rules. */
    static List<Integer> in(Model model) {
        Grammar written = model.source().grammar();
        return IntStream.range(written.accept() + 1, written.symbolCount())
                .filter(symbol -> !model.analysis().usefulness().isUseful(symbol)
                        && !model.names().isAction(symbol)
                        && !model.names().isHelper(symbol)
                        && !model.source().isTokenSet(symbol)
                        && (written.items().rulesOf(symbol).length > 0
                                || model.document()
                                        .parsed()
                                        .hiddenMentions(written.name(symbol))
                                        .isEmpty()))
                .boxed()
                .sorted(Comparator.comparingInt(symbol ->
                        Arrays.stream(written.items().rulesOf(symbol)).min().orElse(Integer.MAX_VALUE)))
                .toList();
    }

    /** Whether a useless rule has an action. */
    static boolean haveActions(Model model) {
        return IntStream.range(0, model.source().productions().size())
                .filter(rule -> model.analysis().usefulness().number(rule) < 0)
                .anyMatch(Transformations.semantics(model).hasAction());
    }

    private static Draft draft(Model model) {
        Grammar written = model.source().grammar();
        Names names = model.names();
        List<Integer> useless = in(model);
        Prose listed = Prose.list(
                useless.stream().limit(NAMES_SHOWN).map(names::mention).toList(), useless.size());
        String subject = "Remove the useless " + (useless.size() == 1 ? "symbol " : "symbols ") + listed.plain();
        return Transformations.attempt(subject, title -> {
            Rewrite rewrite = UselessSymbols.remove(written);
            long count = rewrite.removed().stream()
                    .map(written::rule)
                    .filter(rule -> !names.isAction(rule.lhs())
                            && !names.isHelper(rule.lhs())
                            && !model.source().isTokenSet(rule.lhs()))
                    // The rules of an expanded alternative share their span.
                    .map(rule -> model.source().production(rule).span())
                    .distinct()
                    .count();

            String rules = count == 0 ? "" : ", with " + Prose.count((int) count, "alternative");
            String actions = haveActions(model) ? (count == 1 ? " and its actions" : " and their actions") : "";
            return RewriteDrafts.of(model, rewrite, title + rules + actions, Set.copyOf(useless));
        });
    }
}
