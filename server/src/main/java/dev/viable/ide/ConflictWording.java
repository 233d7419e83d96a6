package dev.viable.ide;

import dev.viable.explain.RuleConflicts.Kind;

/** Phrases that diagnostics and hovers about conflicts share. */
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
}
