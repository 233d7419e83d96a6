package dev.viable.ide.fix;

import dev.viable.dialect.Code;
import dev.viable.dialect.DeclarationWriter;
import dev.viable.dialect.Source;
import dev.viable.text.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Removes a precedence that settles no conflict, with the markers that only hand it on to rules. */
final class RemoveUselessPrecedence implements Fixer {
    @Override
    public List<Proposal> propose(Place place) {
        return place.diagnostics(Code.USELESS_PRECEDENCE)
                .filter(found -> place.source().complete())
                .flatMap(found -> place.symbolAt(found).stream()
                        .map(token -> Proposal.repair(
                                "remove-precedence-" + token, found.span(), () -> drafts(place, token))))
                .toList();
    }

    private static Stream<Draft> drafts(Place place, int token) {
        DeclarationWriter writer = place.writer();
        Source source = place.source();
        String title =
                "Remove the useless precedence of " + place.model().names().symbol(token);
        if (!place.model().document().parsed().conditionalSections().isEmpty()) {
            return Stream.of(
                    Draft.refused(title, "It may settle a conflict when other conditional sections are switched on."));
        }
        List<Edit> unmarked = source.grammar().rules().stream()
                .filter(rule -> rule.precedenceToken() == token)
                .flatMap(rule -> writer.unmarkPrecedence(source.production(rule)).stream())
                .toList();
        List<Edit> declaration = writer.removePrecedence(token);
        boolean standIn = !unmarked.isEmpty()
                && source.grammar().items().uses(token).length == 0
                && Words.count(source.symbol(token).name(), place.text().content())
                        == source.occurrences().stream()
                                .filter(mention -> mention.symbol() == token)
                                .count();
        List<Edit> all = new ArrayList<>(standIn ? writer.removeMentions(Set.of(token)) : declaration);
        all.addAll(unmarked);
        // Without its marker a rule falls back on another token's precedence, which may decide something.
        return Stream.of(all, declaration)
                .map(edits ->
                        Draft.of(title, edits).checking(result -> Decisions.areKept(place.model(), result, Set.of())));
    }
}
