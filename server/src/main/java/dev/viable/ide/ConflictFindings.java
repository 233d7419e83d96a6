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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One diagnostic for each production and kind of conflict, linked to its rivals. */
final class ConflictFindings {
    private static final int MAX_RELATED = 12;
    private static final int MAX_TOKENS = 8;

    private final Model model;
    private final ParseTable table;
    private final Names names;

    ConflictFindings(Model model, ParseTable table) {
        this.model = model;
        this.table = table;
        this.names = model.names();
    }

    void addTo(List<Diagnostic> found) {
        var expected = new ExpectedConflicts(model, table);
        found.addAll(expected.mismatches());
        for (RuleConflicts conflicts : model.analysis().ruleConflicts()) {
            if (isAccept(conflicts.rule())) {
                continue;
            }
            Kind kind = conflicts.kind();
            List<Conflict> all = conflicts.all();
            boolean known = all.stream().allMatch(conflict -> expected.covers(conflict, kind));
            Prose message = Prose.of(
                    (known ? "Expected " : "") + ConflictWording.name(kind) + " conflict on {}: {}. {}.",
                    names.mentions(RuleConflicts.tokens(all), MAX_TOKENS),
                    kind == Kind.SHIFT_REDUCE ? shiftOrReduce(conflicts) : whichReduction(conflicts),
                    outcome(conflicts));
            Code code = kind == Kind.SHIFT_REDUCE ? Code.SHIFT_REDUCE : Code.REDUCE_REDUCE;
            found.add(Diagnostic.of(
                            code,
                            model.span(conflicts.rule()),
                            message.capitalized().plain())
                    .withSeverity(known ? Severity.HINT : code.severity())
                    .withRelated(rivals(conflicts)));
        }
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
                outcomes.add(
                        reduce.rule() == conflicts.rule()
                                ? "takes this one, which comes first"
                                : "takes the other, which comes first");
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
                .map(rival -> new Diagnostic.Related(
                        model.span(rival),
                        Prose.of("Competes with {}", names.mentionRule(rival)).plain()))
                .toList();
    }
}
