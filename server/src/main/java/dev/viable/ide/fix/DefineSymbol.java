package dev.viable.ide.fix;

import dev.viable.dialect.Code;
import dev.viable.dialect.NearestName;
import dev.viable.dialect.Occurrence;
import dev.viable.dialect.Production;
import dev.viable.dialect.Source;
import dev.viable.dialect.SymbolInfo;
import dev.viable.dialect.ValueReference;
import dev.viable.grammar.Grammar;
import dev.viable.grammar.Items;
import dev.viable.text.Edit;
import dev.viable.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Corrects an undefined symbol to the name that was probably meant, or declares it as a token. */
final class DefineSymbol implements Fixer {
    @Override
    public List<Proposal> propose(Place place) {
        Map<Integer, Span> undefined = new LinkedHashMap<>();
        place.diagnostics(Code.UNDEFINED_SYMBOL)
                .forEach(found ->
                        place.symbolAt(found).ifPresent(symbol -> undefined.putIfAbsent(symbol, found.span())));
        List<Proposal> proposals = new ArrayList<>();
        undefined.forEach((symbol, span) -> {
            String name = place.source().symbol(symbol).name();
            proposals.add(Proposal.repair("correct-" + symbol, span, () -> correct(place, symbol, name)));
            proposals.add(Proposal.repair(
                    "declare-" + symbol,
                    span,
                    () -> place.source().grammar().isNonterminal(symbol)
                            ? Stream.of(Draft.of(
                                    "Declare " + name + " as a nonterminal",
                                    place.writer().declareNonterminal(name, symbol)))
                            : place.writer().declareToken(name).stream()
                                    .map(edits -> Draft.of("Declare " + name + " as a token", edits))));
        });
        return proposals;
    }

    private static Stream<Draft> correct(Place place, int symbol, String name) {
        Source source = place.source();
        Grammar grammar = source.grammar();
        List<String> defined = IntStream.range(0, grammar.symbolCount())
                .filter(other -> other == grammar.errorToken()
                        || (source.symbol(other).origin() == SymbolInfo.Origin.WRITTEN
                                && (grammar.isToken(other) || grammar.items().rulesOf(other).length > 0)))
                .mapToObj(grammar::name)
                .toList();
        List<Span> mentions = source.occurrences().stream()
                .filter(mention -> mention.symbol() == symbol)
                .map(Occurrence::span)
                .toList();
        return NearestName.of(name, defined).stream().map(near -> {
            Draft draft = Draft.of(
                    "Change " + name + " to " + near
                            + (mentions.size() > 1 ? " in " + mentions.size() + " places" : ""),
                    mentions.stream().map(span -> new Edit(span, near)).toList());
            return isNamedInAction(source, symbol, name)
                    ? draft.refusing("An action refers to " + name + " by this name.")
                    : draft;
        });
    }

    private static boolean isNamedInAction(Source source, int symbol, String name) {
        Items items = source.grammar().items();
        return Arrays.stream(items.uses(symbol))
                .mapToObj(item -> source.productions().get(items.rule(item)))
                .flatMap(rule -> Stream.concat(
                        Stream.of(rule.action()), rule.elements().stream().map(Production.Element::action)))
                .filter(Objects::nonNull)
                .flatMap(action -> action.references().stream())
                .anyMatch(reference -> reference.target() instanceof ValueReference.Name named
                        && (named.name().equals(name) || named.name().matches(Pattern.quote(name) + "[.-].*")));
    }
}
