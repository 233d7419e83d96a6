package dev.viable.ide;

import dev.viable.explain.Explanation;
import dev.viable.explain.RuleConflicts.Kind;
import dev.viable.explain.Shape;
import dev.viable.explain.Verdict;
import dev.viable.lr.Action;
import dev.viable.lr.Algorithm;
import dev.viable.lr.Conflict;
import java.util.Optional;

/** Phrases that everything that speaks of conflicts shares. */
final class ConflictWording {
    private ConflictWording() {}

    static String name(Kind kind) {
        return kind == Kind.SHIFT_REDUCE ? "shift/reduce" : "reduce/reduce";
    }

    /** What reducing a rule means: finishing it, or running the mid-rule action that it stands for. */
    static Prose finish(Model model, int rule) {
        Names names = model.names();
        return Prose.of(
                names.isAction(model.grammar().rule(rule).lhs()) ? "run {}" : "finish {}", names.mentionRule(rule));
    }

    /** "Shift/reduce conflict on ELSE · the grammar is ambiguous · state 7". */
    static Prose heading(Model model, Conflict conflict, Optional<Explanation> explanation) {
        return Prose.of(
                "{} on {} · {} · state " + model.table().number(conflict.state()),
                Prose.strong(name(conflict.shift() ? Kind.SHIFT_REDUCE : Kind.REDUCE_REDUCE) + " conflict"),
                model.names().mention(conflict.token()),
                Prose.text(explanation.map(ConflictWording::verdict).orElse("still looking for an example")));
    }

    /** "Shift" or "Reduce", and whether the generated parser does so. */
    static Prose choice(Model model, Conflict conflict, int choice) {
        Action action = model.table().action(conflict.state(), conflict.token());
        boolean shift = choice == Explanation.SHIFT;
        boolean taken = shift ? action instanceof Action.Shift : action.equals(new Action.Reduce(choice));
        return Prose.strong(shift ? "Shift" : "Reduce")
                .then(Prose.text(
                        taken && !model.table().options().generalized()
                                ? " (what " + model.generator() + " does)"
                                : ""));
    }

    static String verdict(Explanation explanation) {
        return switch (explanation.verdict()) {
            case AMBIGUOUS -> "the grammar is ambiguous";
            case MERGED_STATES -> "only LALR's merging of states causes it";
            case NEEDS_LOOKAHEAD -> explanation.k() + " tokens of lookahead would decide it";
            case UNKNOWN -> "no proof either way";
        };
    }

    static Optional<String> pattern(Shape shape, Verdict verdict) {
        return switch (shape.given(verdict)) {
            case OPERATOR_PRECEDENCE -> Optional.of("operator precedence");
            case DANGLING_ELSE -> Optional.of("dangling else");
            case OPTIONAL_PREFIX -> Optional.of("optional prefix");
            case NULLABLE_LIST -> Optional.of("list of something that can be empty");
            case MID_RULE_ACTION -> Optional.of("mid-rule action");
            case OTHER -> Optional.empty();
        };
    }

    /** The pattern, if it has a name, and one sentence on the usual cure. */
    static Prose advice(Model model, Conflict conflict, Explanation explanation) {
        Shape shape = model.shape(conflict);
        Prose pattern = pattern(shape, explanation.verdict())
                .map(name -> Prose.of("{} {}. ", Prose.strong("Pattern:"), Prose.text(name)))
                .orElse(Prose.NONE);
        return Prose.of(
                "{}{} {}", pattern, Prose.strong("Usual cure:"), Prose.text(cure(model, shape, explanation.verdict())));
    }

    private static String cure(Model model, Shape shape, Verdict verdict) {
        if (verdict == Verdict.MERGED_STATES
                && model.source().choosesAlgorithm()
                && model.document()
                        .parsed()
                        .declarationWriter()
                        .chooseAlgorithm(Algorithm.IELR)
                        .isEmpty()) {
            return model.generator()
                    + " builds only LALR(1) tables, so keep the states apart in the rules: inline one of the"
                    + " nonterminals, or give one context its own copies of them.";
        }
        if (verdict == Verdict.MERGED_STATES) {
            return "build the tables with IELR(1), which keeps the states apart; the rules can stay as they are.";
        }
        boolean ambiguous = verdict == Verdict.AMBIGUOUS;
        if (shape == Shape.NULLABLE_LIST) {
            return "let only the list be empty, not its elements too.";
        }
        if (shape == Shape.MID_RULE_ACTION && !ambiguous) {
            return "move the action to where the alternatives have parted, or let them share one action.";
        }
        if (shape == Shape.OPTIONAL_PREFIX && !ambiguous) {
            return "write the rule once with the optional part and once without, so that nothing is chosen this early.";
        }
        if (!ambiguous) {
            return verdict == Verdict.NEEDS_LOOKAHEAD
                    ? "inline or regroup the rules so that the choice comes later; precedence would only hide it and reject valid input."
                    : "if the examples part only far to the right, let both alternatives read that stretch by the same rules.";
        }
        return switch (shape) {
            case OPERATOR_PRECEDENCE ->
                "declare the operators' precedence and associativity, or give each level a nonterminal.";
            case DANGLING_ELSE -> "declare precedence so that the token binds to the nearest open construct.";
            default -> "decide which reading is meant, and rule out the other by rewriting the rules or by precedence.";
        };
    }
}
