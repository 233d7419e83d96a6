package dev.viable.ide;

import dev.viable.explain.ReduceTrace;
import dev.viable.explain.RuleConflicts;
import dev.viable.explain.RuleConflicts.Kind;
import dev.viable.explain.Traces;
import dev.viable.grammar.Items;
import dev.viable.grammar.TokenSet;
import dev.viable.lr.Action;
import dev.viable.lr.Conflict;
import dev.viable.lr.ParseTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Explains one of a rule's conflicts by its traces, and lists the tokens of the others. */
final class ConflictHover {
    private static final int MAX_REDUCTIONS = 3;

    private final Model model;
    private final ParseTable table;
    private final Names names;
    private final Items items;
    private final Traces traces;
    private final Page.Builder page;

    ConflictHover(Model model, ParseTable table, Page.Builder page) {
        this.model = model;
        this.table = table;
        this.page = page;
        names = model.names();
        items = model.grammar().items();
        traces = new Traces(table);
    }

    void write(RuleConflicts conflicts) {
        List<Conflict> all = conflicts.all();
        Conflict conflict = all.get(0);
        Prose token = names.mention(conflict.token());
        page.divider();
        page.paragraph(
                "{} on {} · state " + table.number(conflict.state()),
                Prose.strong(ConflictWording.name(conflicts.kind()) + " conflict"),
                token);
        int[] context = traces.context(conflict.state());
        page.paragraph("The parser must choose at the point, with {} next:", token);
        page.listing(Names.join(names.ending(context, context.length), Names.POINT, names.symbol(conflict.token())));

        if (conflicts.kind() == Kind.SHIFT_REDUCE) {
            writeShift(conflict, conflicts.rule());
        }
        conflict.rules().stream()
                .sorted(Comparator.comparing(rule -> rule != conflicts.rule()))
                .limit(conflicts.kind() == Kind.SHIFT_REDUCE ? 1 : MAX_REDUCTIONS)
                .sorted()
                .forEach(rule -> writeReduction(conflict, rule, context));

        TokenSet others = RuleConflicts.tokens(all).minus(TokenSet.of(conflict.token()));
        if (!others.isEmpty()) {
            page.paragraph("This rule has the same kind of conflict on {}.", names.mentions(others, 30));
        }
    }

    private Prose chosen(Conflict conflict, Predicate<Action> isThis) {
        boolean chosen =
                !table.options().generalized() && isThis.test(table.action(conflict.state(), conflict.token()));
        return chosen ? Prose.text(" (what " + model.generator() + " does)") : Prose.NONE;
    }

    private void writeShift(Conflict conflict, int hoveredRule) {
        int[] candidates = table.automaton().state(conflict.state()).itemsBefore(conflict.token(), items);
        int item = Arrays.stream(candidates)
                .filter(i -> items.rule(i) == hoveredRule)
                .findFirst()
                .orElse(candidates[0]);
        page.paragraph("{}{}: keep reading.", Prose.strong("Shift"), chosen(conflict, Action.Shift.class::isInstance));
        new TraceSteps(model, page).write(traces.shift(conflict.state(), item));
    }

    private void writeReduction(Conflict conflict, int rule, int[] shown) {
        ReduceTrace trace = traces.reduce(conflict.state(), rule, conflict.token());
        int[] context = trace.context();
        page.paragraph(
                "{}{}: {}. Why {} can follow{}:",
                Prose.strong("Reduce"),
                chosen(conflict, new Action.Reduce(rule)::equals),
                ConflictWording.finish(model, rule),
                names.mention(conflict.token()),
                Arrays.equals(context, shown)
                        ? Prose.NONE
                        : Prose.of(" after {}", Prose.code(names.ending(context, context.length))));
        new TraceSteps(model, page).write(trace);
    }
}
