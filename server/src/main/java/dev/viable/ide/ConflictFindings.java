package dev.viable.ide;

import dev.viable.dialect.Code;
import dev.viable.dialect.Diagnostic;
import dev.viable.dialect.Severity;
import dev.viable.explain.RuleConflicts;
import dev.viable.explain.RuleConflicts.Kind;
import dev.viable.grammar.Rule;
import dev.viable.lr.Action;
import dev.viable.lr.Conflict;
import dev.viable.lr.ParseTable;
import dev.viable.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One diagnostic for each production and kind of conflict, linked to its rivals. Accepted conflicts are hints. */
final class ConflictFindings {
    /** Editors list these above the hover, so more would push the explanation out of sight. */
    private static final int MAX_RELATED = 3;

    private static final int MAX_TOKENS = 8;

    private final Model model;
    private final ParseTable table;
    private final Names names;

    private final ExpectedConflicts expected;

    /** The conflicts that the baseline lacks; null without one. */
    private final @Nullable Set<Conflict> fresh;

    ConflictFindings(Model model, ExpectedConflicts expected, Optional<Baseline> baseline) {
        this.model = model;
        this.table = model.table();
        this.names = model.names();
        this.expected = expected;
        this.fresh = baseline.map(old -> old.newIn(model)).orElse(null);
    }

    void addTo(List<Diagnostic> found) {
        List<Diagnostic.Related> news = new ArrayList<>();
        Set<List<?>> marked = new HashSet<>();
        String note = model.document()
                .dialect()
                .conflictNote(table)
                .map(sentence -> " " + sentence)
                .orElse("");
        for (RuleConflicts conflicts : model.analysis().ruleConflicts()) {
            if (isAccept(conflicts.rule()) || conflicts.all().stream().allMatch(this::isOfTokenSet)) {
                continue;
            }
            Kind kind = conflicts.kind();
            RuleConflicts shown = fresh == null ? conflicts : conflicts.only(fresh::contains, table);
            boolean known = shown.all().stream().allMatch(conflict -> fresh == null && expected.covers(conflict, kind));
            shown = known ? conflicts : shown;
            Prose message = Prose.of(
                    "{} conflict on {}{}: {}. {}.",
                    Prose.text((fresh == null || known ? "" : "new ") + ConflictWording.name(kind)),
                    names.mentions(RuleConflicts.tokens(shown.all()), MAX_TOKENS),
                    Prose.text(!known ? "" : fresh == null ? ", within the declared count" : ", not new"),
                    kind == Kind.SHIFT_REDUCE ? shiftOrReduce(shown) : whichReduction(shown),
                    outcome(shown));
            Code code = kind == Kind.SHIFT_REDUCE ? Code.SHIFT_REDUCE : Code.REDUCE_REDUCE;
            Span span = model.span(conflicts.rule());
            // The rules of an expanded alternative share a span, which one finding of a kind marks well enough.
            if (model.production(conflicts.rule()).isExpanded() && !marked.add(List.of(code, known, span))) {
                continue;
            }
            found.add(Diagnostic.of(code, span, message.capitalized().plain() + note)
                    .withSeverity(known ? Severity.HINT : code.severity())
                    .withRelated(rivals(shown)));
            if (fresh != null && !known && !shown.reducing().isEmpty() && news.size() < 2 * MAX_RELATED) {
                news.add(new Diagnostic.Related(
                        span,
                        Prose.of("New conflict at {}", names.mentionRule(conflicts.rule()))
                                .plain()));
            }
        }
        expected.mismatches().forEach(mismatch -> found.add(mismatch.withRelated(news)));
    }

    /** Whether it is only a consequence of what {@link TokenSetFindings} reports. */
    private boolean isOfTokenSet(Conflict conflict) {
        return conflict.rules().stream()
                .anyMatch(rule ->
                        model.source().isTokenSet(model.grammar().rule(rule).lhs()));
    }

    /** Whether it is a rule that the generator adds, and so has no text to mark. */
    private boolean isAccept(int rule) {
        return model.grammar().rule(rule).lhs() == model.grammar().accept();
    }

    private Prose finishThis(int rule) {
        Rule current = model.grammar().rule(rule);
        if (names.isAction(current.lhs())) {
            return Prose.text("run this action");
        }
        return current.length() == 0
                ? Prose.of("take {} as empty", names.mention(current.lhs()))
                : Prose.text("finish this rule");
    }

    private Prose shiftOrReduce(RuleConflicts conflicts) {
        if (conflicts.reducing().isEmpty()) {
            return Prose.of(
                    "the parser can either keep reading this rule (shift) or first {} (reduce)",
                    ConflictWording.finish(
                            model, conflicts.shifting().get(0).rules().get(0)));
        }
        List<Integer> rivals =
                conflicts.rivals().stream().filter(rival -> !isAccept(rival)).toList();
        Prose shift = rivals.isEmpty()
                ? Prose.text("accept the input")
                : Prose.of(
                        rivals.size() == 1 ? "keep reading {}" : "keep reading a rule such as {}",
                        names.mentionRule(rivals.get(0)));
        return Prose.of("the parser can either {} (reduce) or {} (shift)", finishThis(conflicts.rule()), shift);
    }

    private Prose whichReduction(RuleConflicts conflicts) {
        return Prose.of(
                "the parser can either {} or {}",
                finishThis(conflicts.rule()),
                ConflictWording.finish(model, conflicts.rivals().iterator().next()));
    }

    private Prose outcome(RuleConflicts conflicts) {
        Prose parser = Prose.text(model.generator() + "'s parser");
        if (table.options().generalized()) {
            return Prose.of("{} tries both", parser);
        }
        Set<String> outcomes = new LinkedHashSet<>();
        for (Conflict conflict : conflicts.all()) {
            Action action = table.action(conflict.state(), conflict.token());
            if (action instanceof Action.Reduce reduce) {
                outcomes.add((reduce.rule() == conflicts.rule() ? "takes this one" : "takes the other")
                        + (reduce.rule() == conflict.rules().get(0) ? ", which comes first" : ", by precedence"));
            } else if (action instanceof Action.Shift) {
                outcomes.add(conflicts.kind() == Kind.SHIFT_REDUCE ? "keeps reading" : "does neither and shifts");
            } else {
                outcomes.add("reports an error, as precedence demands");
            }
        }
        return Prose.of("{} {}", parser, Prose.text(String.join(", and elsewhere ", outcomes)));
    }

    private List<Diagnostic.Related> rivals(RuleConflicts conflicts) {
        return conflicts.rivals().stream()
                .filter(rival -> rival != conflicts.rule() && !isAccept(rival))
                .limit(MAX_RELATED)
                .sorted()
                .map(rival -> new Diagnostic.Related(
                        model.span(rival),
                        Prose.of("Competes with {}", names.mentionRule(rival)).plain()))
                .toList();
    }
}
