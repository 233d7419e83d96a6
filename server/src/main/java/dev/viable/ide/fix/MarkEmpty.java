package dev.viable.ide.fix;

import dev.viable.dialect.Production;
import dev.viable.dialect.RuleGroup;
import dev.viable.dialect.Source;
import dev.viable.text.Edit;
import dev.viable.text.Span;
import java.util.List;
import java.util.stream.Stream;

/** Marks empty alternatives as meant to be empty. */
final class MarkEmpty implements Fixer {
    @Override
    public List<Proposal> propose(Place place) {
        Source source = place.source();
        return unmarked(source, place.groups())
                .map(production -> new Span(production.opener().start(), end(place, production)))
                .filter(place.span()::touches)
                .limit(1)
                .map(anchor -> Proposal.repair("mark-empty", anchor, () -> drafts(place)))
                .toList();
    }

    /** An empty alternative has no text to put the cursor on, so the rest of its line counts, up to the next one. */
    private static int end(Place place, Production production) {
        int end = production.extent().end();
        int lineEnd = place.text().lineSpan(place.text().line(end)).end();
        return place.source().productions().stream()
                .mapToInt(other -> other.opener().start())
                .filter(start -> start >= end)
                .reduce(Math.max(end, lineEnd), Math::min);
    }

    private static Stream<Production> unmarked(Source source, List<RuleGroup> groups) {
        return groups.stream()
                .flatMap(group -> group.rules().stream())
                .map(source.productions()::get)
                .filter(production -> production.elements().isEmpty()
                        && production.markers().stream()
                                .noneMatch(marker -> marker.kind() == Production.Marker.Kind.EMPTY));
    }

    /** All of them at once, because a generator that sees one marker warns of each empty rule without. */
    private static Stream<Draft> drafts(Place place) {
        List<Edit> edits = unmarked(place.source(), place.source().groups())
                .flatMap(production -> place.writer().markEmpty(production).stream())
                .toList();
        return edits.stream()
                .limit(1)
                .map(first -> Draft.of(
                        "Add " + first.replacement().strip()
                                + (edits.size() > 1 ? " to " + edits.size() + " empty alternatives" : ""),
                        edits));
    }
}
