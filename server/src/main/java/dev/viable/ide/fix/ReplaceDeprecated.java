package dev.viable.ide.fix;

import java.util.List;

/** Replaces a deprecated directive by its successor. */
final class ReplaceDeprecated implements Fixer {
    @Override
    public List<Proposal> propose(Place place) {
        return place.writer().deprecations(place.span()).stream()
                .map(old -> Proposal.of(
                        "modernize-" + old.span().start(),
                        Proposal.Kind.REPAIR,
                        old.span(),
                        () -> Draft.of("Replace " + old.old() + " with " + old.current(), old.edits())))
                .toList();
    }
}
