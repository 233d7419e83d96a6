package dev.viable.ide.fix;

import dev.viable.ide.Method;
import dev.viable.ide.Model;
import dev.viable.ide.Snapshot;
import dev.viable.ide.Summary;
import dev.viable.lr.Conflict;
import dev.viable.text.Edit;
import dev.viable.text.Span;
import dev.viable.util.Lazy;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The fixes for one version of a file. Each trial is made once, when its outcome is first needed. */
public final class Fixes {
    private final Snapshot snapshot;
    private final Lazy<Model> model;
    private final Map<String, Offer> offers = new ConcurrentHashMap<>();

    public Fixes(Snapshot snapshot) {
        this.snapshot = snapshot;
        // Edits are against the current text, so a stale model will not do.
        model = new Lazy<>(() -> snapshot.isStale()
                ? Snapshot.of(snapshot.document(), snapshot.settings()).model()
                : snapshot.model());
    }

    /** A proposal whose trial may be still to come. */
    public final class Offer {
        private final Proposal proposal;
        private final Lazy<Optional<Fix>> fix = new Lazy<>(this::judge);

        private Offer(Proposal proposal) {
            this.proposal = proposal;
        }

        /** The fix; empty when it failed its trial. */
        public Optional<Fix> fix() {
            return fix.get();
        }

        /** The conflicts that it is meant to remove. */
        public List<Conflict> targets() {
            return proposal.targets();
        }

        /** Whether it can turn out to be a quick-fix. */
        public boolean mayBeQuickFix() {
            return proposal.kind() == Proposal.Kind.REPAIR
                    || !proposal.targets().isEmpty()
                    || (proposal.kind() == Proposal.Kind.REWRITE
                            && model.get().analysis().method() == Method.LL1);
        }

        private Optional<Fix> judge() {
            Fix disabled = null;
            for (Iterator<Draft> drafts = proposal.drafts().get().iterator(); drafts.hasNext(); ) {
                Fix tried = tryOut(drafts.next());
                if (tried != null && tried.disabled().isEmpty()) {
                    return Optional.of(tried);
                }
                disabled = disabled == null ? tried : disabled;
            }
            return Optional.ofNullable(disabled);
        }

        private @Nullable Fix tryOut(Draft draft) {
            if (draft.edits().isEmpty()) {
                Summary now = Summary.of(model.get());
                return draft.refusal().isEmpty()
                        ? null
                        : fix(
                                draft,
                                proposal.kind() == Proposal.Kind.CURE,
                                new Fix.Effect(0, 0, now.shiftReduce(), now.reduceReduce()),
                                false);
            }
            var trial = new Trial(model.get(), snapshot.settings(), draft.edits());
            boolean cures = trial.removes(proposal.targets());
            boolean valid = (trial.isSound() || draft.refusal().isPresent())
                    && draft.check().test(trial.result());
            if (!valid || (!cures && proposal.kind() == Proposal.Kind.CURE)) {
                return null;
            }
            boolean recount = draft.refusal().isEmpty() && Expectations.areBroken(model.get(), trial.result());
            Draft whole = recount ? Expectations.update(draft, trial.result()) : draft;
            return fix(whole, cures, trial.effect(), recount && whole.refusal().isEmpty());
        }

        private Fix fix(Draft draft, boolean cures, Fix.Effect effect, boolean recounted) {
            Fix.Kind kind =
                    switch (proposal.kind()) {
                        case CURE, REPAIR -> Fix.Kind.QUICK_FIX;
                        case REWRITE -> Fix.Kind.REWRITE;
                        case EXTRACT -> Fix.Kind.EXTRACT;
                        case INLINE -> Fix.Kind.INLINE;
                    };
            // Counts from a text with errors are no measure.
            String title = draft.title() + (model.get().source().complete() ? effect.suffix(recounted) : "");
            List<Edit> edits = draft.refusal().isPresent() ? List.of() : Edit.inOrder(draft.edits());
            return new Fix(
                    proposal.id(),
                    cures ? Fix.Kind.QUICK_FIX : kind,
                    title,
                    proposal.anchor(),
                    edits,
                    draft.refusal(),
                    effect);
        }
    }

    /** What is proposed at a span, in the order in which it should be listed. */
    public List<Offer> offersAt(Span span) {
        var place = new Place(
                model.get(),
                span,
                snapshot.diagnostics().stream()
                        .filter(d -> d.span().touches(span))
                        .toList());
        return Fixers.ALL.stream()
                .flatMap(fixer -> fixer.propose(place).stream())
                .map(proposal ->
                        offers.computeIfAbsent(proposal.id() + " " + proposal.targets(), key -> new Offer(proposal)))
                .distinct()
                .toList();
    }

    /** The fixes at a span that pass their trials, quick-fixes first. */
    public List<Fix> at(Span span) {
        return listed(
                offersAt(span).stream().flatMap(offer -> offer.fix().stream()).toList());
    }

    /** Quick-fixes first, and only one of those that come to the same edits. */
    public static List<Fix> listed(List<Fix> fixes) {
        Set<Object> seen = new HashSet<>();
        return fixes.stream()
                .sorted(Comparator.comparing(fix -> fix.kind() != Fix.Kind.QUICK_FIX))
                .filter(fix -> seen.add(fix.edits().isEmpty() ? fix.title() : fix.edits()))
                .toList();
    }
}
