package dev.viable.ide.workbench;

import dev.viable.ide.Method;
import dev.viable.ide.sentence.Parsing;
import dev.viable.parse.Recovery;
import dev.viable.parse.Step;
import dev.viable.text.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sentence's parse, with a page of its steps.
 *
 * @param tree empty when the parser gave up
 */
public record ParseView(
        String method,
        boolean accepted,
        Slice<StepView> steps,
        List<Parsing.Problem> problems,
        List<TreeNode> tree,
        List<String> leftmost,
        List<String> rightmost) {
    private static final int MAX_PROBLEMS = 100;
    private static final int MAX_FORM_LENGTH = 1_000;

    /** A row of {@link Parsing}, with the range of its rule. */
    public record StepView(
            String kind,
            String stack,
            String input,
            String action,
            @Nullable Integer state,
            @Nullable SourceRange range,
            @Nullable Reason decision) {}

    /** The conflict or precedence that decided a step. */
    public record Reason(
            String reason, SourceRange range, @Nullable ConflictId conflict) {}

    public static ParseView of(
            Catalog catalog, Method method, String input, Optional<Recovery> recovery, int from, int count) {
        var parsing = new Parsing(catalog.model(), method, input, recovery);
        List<Step> steps = parsing.run().steps();
        Slice<Step> page = Slice.of(from, count, steps.size(), steps::get);
        List<Parsing.Row> rows =
                parsing.rows(page.from(), page.from() + page.items().size());
        return new ParseView(
                method.id(),
                parsing.run().accepted(),
                Slice.of(
                        page.from(),
                        rows.size(),
                        steps.size(),
                        i -> step(catalog, method, steps.get(i), rows.get(i - page.from()))),
                parsing.problems().stream().limit(MAX_PROBLEMS).toList(),
                parsing.startTree().map(tree -> TreeNode.flatten(catalog, tree)).orElse(List.of()),
                shortened(parsing.derivation(true)),
                shortened(parsing.derivation(false)));
    }

    private static List<String> shortened(List<String> forms) {
        return forms.stream()
                .map(form -> form.length() <= MAX_FORM_LENGTH
                        ? form
                        : form.substring(0, form.lastIndexOf(' ', MAX_FORM_LENGTH) + 1) + "…")
                .toList();
    }

    private static StepView step(Catalog catalog, Method method, Step step, Parsing.Row row) {
        Span rule = row.rule();
        Parsing.Decided decided = row.decision();
        return new StepView(
                row.kind(),
                row.stack(),
                row.input(),
                row.action(),
                row.state(),
                rule == null ? null : catalog.range(rule),
                decided == null
                        ? null
                        : new Reason(
                                decided.reason(),
                                catalog.range(decided.span()),
                                conflict(catalog, method, step).orElse(null)));
    }

    /** Causes are the target's, so a parser with other states has none. */
    private static Optional<ConflictId> conflict(Catalog catalog, Method method, Step step) {
        Method target = catalog.method();
        if (method == Method.LL1) {
            return target == Method.LL1
                    ? ConflictIndex.ofPrediction(catalog.model(), step.stack().top(), step.token())
                    : Optional.empty();
        }
        return method.algorithm() == target.algorithm()
                ? ConflictIndex.ofState(catalog.model(), step.stack().top(), step.token())
                : Optional.empty();
    }
}
