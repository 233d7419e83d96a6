package dev.viable.ide.fix;

import dev.viable.dialect.ActionWriter;
import dev.viable.dialect.ActionWriter.Trait;
import dev.viable.dialect.ValueReference;
import dev.viable.grammar.Rule;
import dev.viable.ide.fix.ActionFacts.Action;
import dev.viable.text.Edit;
import dev.viable.transform.NewRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The actions of a new rule. References are renumbered, the actions of spliced rules run at the start of the final one,
 * and a default action is written out where the first symbol is no longer the one that gives the value.
 */
final class CarriedActions {
    /** Where the value of a written symbol is found now. */
    private sealed interface Value {}

    private record Cell(int position) implements Value {}

    private record Constant(String text) implements Value {}

    /** In a variable, or in the result, once the final action has begun. */
    private record Held(String text) implements Value {}

    private final Rewriting work;
    private final ActionFacts facts;
    private final ActionWriter writer;
    private final Descent descent;
    private final NewRule rule;
    private final List<String> names;
    private final String result;
    private final Map<Integer, Value> values = new HashMap<>();
    private final Map<Integer, List<String>> statements = new HashMap<>();
    private final List<String> declarations = new ArrayList<>();
    private final Set<String> locals = new HashSet<>();

    /** The ancestors whose value is the new rule's own. */
    private final BitSet givesResult = new BitSet();

    /** {@code names} are what the new rule's left side and symbols can be called. */
    CarriedActions(Rewriting work, NewRule rule, List<String> names) {
        this.work = work;
        this.rule = rule;
        this.names = names;
        facts = work.facts();
        writer = facts.writer();
        descent = new Descent(work.grammar(), rule);
        result = writer.reference(false, null, new ValueReference.Result());
        givesResult.set(0);
        for (int inner = 1; inner < descent.ancestors(); inner++) {
            NewRule.Ancestor at = rule.ancestors().get(inner);
            givesResult.set(
                    inner,
                    givesResult.get(at.host())
                            && passed(at.host()) == at.position()
                            && work.sameType(lhs(inner), lhs(at.host())));
        }
        // Hosts come before the rules in them.
        for (int inner = descent.ancestors() - 1; inner > 0; inner--) {
            splice(inner);
        }
    }

    String midRule(int cell) {
        NewRule.Part part = descent.part(cell);
        return renumber(facts.midRuleAction(part.symbol()), part.ancestor(), cell, null);
    }

    /** The final action, if the rule needs one. */
    Optional<String> last() {
        List<String> all = new ArrayList<>(declarations);
        all.addAll(innerStatements(0));
        String code = null;
        Optional<Action> own = action(0);
        if (rule.result() != NewRule.INHERITED) {
            handUp(all);
        } else if (passed(0) >= 0 && new Held(result).equals(value(0, passed(0)))) {
            if (declarations.isEmpty() && all.size() == 1) {
                return Optional.of(asAction(all.get(0)));
            }
        } else if (own.isPresent()) {
            preset(0, own.get(), result, all);
            code = renumber(own.get(), 0, 0, null);
        } else {
            byDefault(all);
        }
        // Without a final action, a mid-rule action at the end would become one.
        boolean needed = !all.isEmpty() || (rule.length() > 0 && facts.isMidRule(rule.symbol(rule.length() - 1)));
        return code == null && !needed
                ? Optional.empty()
                : Optional.of(all.isEmpty() && code != null ? code : writer.compose(all, code));
    }

    private final Map<String, String> actionOfStatement = new HashMap<>();

    private String asAction(String statement) {
        return actionOfStatement.getOrDefault(statement, writer.compose(List.of(statement), null));
    }

    private void handUp(List<String> all) {
        int lhs = rule.lhs();
        if (rule.result() == NewRule.NO_VALUE || (rule.result() == 0 && !endsInAction())) {
            return;
        }
        if (work.type(lhs) != null || (work.isValueUsed(lhs) && work.hasValue(lhs))) {
            String value = rule.result() == NewRule.FROM_BELOW
                    ? spell(new Cell(0), null, work.valueOf(lhs))
                    : writer.reference(false, null, new ValueReference.Position(rule.result() + 1));
            all.add(writer.handOver(result, value));
        } else if (work.isValueUsed(lhs)) {
            refuseUntyped(lhs);
        }
    }

    private boolean endsInAction() {
        return rule.length() > 0 && facts.isMidRule(rule.symbol(rule.length() - 1));
    }

    private void refuseUntyped(int symbol) {
        work.refuse("The value of " + work.mention(work.valueOf(symbol))
                + " is used, but has no declared type to pass it on with.");
    }

    /** Keeps the value that the origin had without an action. */
    private void byDefault(List<String> all) {
        if (descent.written(0).length() == 0) {
            return;
        }
        boolean stillFirst = new Cell(1).equals(value(0, 0));
        boolean implicit = writer.presetsResult() || (all.isEmpty() && !endsInAction());
        // A generator warns of a typed rule whose default action does not fit.
        boolean clashes = work.type(rule.lhs()) != null && work.sameType(lhs(0), first(0)) && value(0, 0) != null;
        if (!(stillFirst && implicit) && (clashes || work.isValueUsed(lhs(0)))) {
            takeFirst(0, result, true, all);
        }
    }

    /** An action may count on the result starting out as the value of its rule's first symbol. */
    private void preset(int ancestor, Action action, String target, List<String> all) {
        boolean matters = action.mentionsResult(false)
                || (givesResult.get(ancestor) ? work.isValueUsed(lhs(0)) : isRead(ancestor));
        boolean byItself = target.equals(result) && new Cell(1).equals(value(ancestor, 0));
        if (matters && !byItself && startsFromFirst(ancestor, action)) {
            takeFirst(ancestor, target, !action.has(Trait.WRITES_RESULT_FIRST), all);
        }
    }

    private boolean startsFromFirst(int ancestor, Action action) {
        return writer.presetsResult() && descent.written(ancestor).length() > 0 && !action.has(Trait.SETS_RESULT);
    }

    private void takeFirst(int ancestor, String target, boolean certain, List<String> all) {
        int lhs = lhs(ancestor);
        int first = first(ancestor);
        Value value = value(ancestor, 0);
        if (!work.hasValue(lhs)) {
            if (certain && work.isValueUsed(lhs)) {
                refuseUntyped(lhs);
            }
        } else if (work.sameType(lhs, first) && value != null) {
            all.add(writer.handOver(target, spell(value, null, first)));
        } else if ((certain || work.sameType(lhs, first)) && work.hasValue(first)) {
            work.refuse("The rule on line "
                    + work.line(work.production(descent.number(ancestor)).span()) + " takes its value from "
                    + work.mention(first) + " by default, which cannot be written out.");
        }
    }

    /** Works out the value of a spliced rule, and the statements that stand for its action. */
    private void splice(int inner) {
        List<String> all = innerStatements(inner);
        statements.put(inner, all);
        Action action = action(inner).orElse(null);
        if (action == null || passed(inner) >= 0) {
            passOn(inner, passed(inner));
            return;
        }
        if (!action.has(Trait.PURE) && !descent.isAtEnd(inner)) {
            work.refuse(action, "would run only after the symbols that follow " + work.mention(lhs(inner)));
        }
        Optional<String> constant =
                writer.constant(action.code(), action.references()).filter(text -> fits(text, inner));
        String target = null;
        if (givesResult.get(inner)) {
            preset(inner, action, result, all);
            values.put(inner, new Held(result));
        } else if (!isRead(inner) && action.has(Trait.PURE) && !action.has(Trait.HAS_COMMENTS)) {
            return;
        } else if (constant.isPresent()) {
            values.put(inner, new Constant(constant.get()));
            return;
        } else if (!action.mentionsResult(false)) {
            passOn(inner, startsFromFirst(inner, action) ? 0 : -1);
        } else {
            target = hold(inner, action, all);
        }
        String code = renumber(action, inner, 0, target);
        all.add(writer.nested(code));
        actionOfStatement.put(writer.nested(code), code);
    }

    private void passOn(int inner, int position) {
        Value value = position < 0 ? null : value(inner, position);
        if (value != null
                && (work.type(lhs(inner)) == null
                        || work.sameType(lhs(inner), descent.written(inner).rhs()[position]))) {
            values.put(inner, value);
        }
    }

    private @Nullable String hold(int inner, Action action, List<String> all) {
        String base = work.name(lhs(inner)).replaceAll("\\W", "_") + "_value";
        String name = base;
        for (int number = 2; work.text().content().contains(name) || !locals.add(name); number++) {
            name = base + number;
        }
        ActionWriter.Local local = writer.local(name, work.type(lhs(inner))).orElse(null);
        if (local == null || !work.hasValue(lhs(inner))) {
            work.refuse(action, "computes a value for which no variable can be declared");
            return null;
        }
        declarations.addAll(0, local.declaration());
        values.put(inner, new Held(local.value()));
        preset(inner, action, local.target(), all);
        return local.target();
    }

    /** Whether a constant can replace each use of a spliced rule's value. */
    private boolean fits(String constant, int inner) {
        NewRule.Ancestor at = rule.ancestors().get(inner);
        var target = new ValueReference.Position(at.position() + 1);
        return (at.host() == 0 || passed(at.host()) != at.position())
                && facts.actionsIn(descent.number(at.host())).stream()
                        .allMatch(action -> action.references().stream()
                                .filter(reference -> !reference.location()
                                        && reference.target().equals(target))
                                .allMatch(reference -> writer.canStandFor(constant, action.code(), reference)));
    }

    /** Whether the host may read a spliced rule's value. */
    private boolean isRead(int inner) {
        NewRule.Ancestor at = rule.ancestors().get(inner);
        boolean byDefault = at.position() == 0
                && work.hasValue(lhs(at.host()))
                && action(at.host())
                        .map(action -> startsFromFirst(at.host(), action))
                        .orElse(true)
                && work.isValueUsed(lhs(inner));
        return byDefault
                || facts.actionsIn(descent.number(at.host())).stream()
                        .flatMapToInt(action -> action.positions(false))
                        .anyMatch(position -> position == at.position() + 1);
    }

    /** The position whose value an ancestor hands on without doing anything else, or -1. */
    private int passed(int ancestor) {
        Rule written = descent.written(ancestor);
        Action action = action(ancestor).orElse(null);
        if (action == null) {
            return written.length() > 0 ? 0 : -1;
        }
        boolean plain =
                action.has(Trait.COPY) && action.references().stream().allMatch(reference -> reference.type() == null);
        return action.positions(false)
                .map(position -> position - 1)
                .filter(at ->
                        plain && at >= 0 && at < written.length() && work.sameType(written.lhs(), written.rhs()[at]))
                .findFirst()
                .orElse(-1);
    }

    private List<String> innerStatements(int ancestor) {
        List<String> all = new ArrayList<>();
        for (int position = 0; position < descent.written(ancestor).length(); position++) {
            all.addAll(statements.getOrDefault(descent.inner(ancestor, position), List.of()));
        }
        return all;
    }

    private Optional<Action> action(int ancestor) {
        return facts.action(descent.number(ancestor));
    }

    private int lhs(int ancestor) {
        return descent.written(ancestor).lhs();
    }

    private int first(int ancestor) {
        return descent.written(ancestor).rhs()[0];
    }

    private @Nullable Value value(int ancestor, int position) {
        int cell = descent.cell(ancestor, position);
        return cell == Descent.MISSING ? values.get(descent.inner(ancestor, position)) : new Cell(cell);
    }

    private String spell(Value value, @Nullable String type, int writtenSymbol) {
        if (!(value instanceof Cell cell)) {
            return value instanceof Constant constant ? constant.text() : ((Held) value).text();
        }
        if (cell.position() <= 0 && !writer.canReach(cell.position())) {
            work.refuse("The value of " + work.mention(writtenSymbol)
                    + " would lie outside the rule that uses it, where this kind of parser cannot reach it.");
        }
        boolean known = cell.position() > 0
                && work.sameType(descent.part(cell.position()).symbol(), writtenSymbol);
        return writer.reference(
                false,
                type != null || known ? type : work.type(writtenSymbol),
                new ValueReference.Position(cell.position()));
    }

    /**
     * An action with its references as the new rule needs them.
     *
     * @param own its cell when it is a mid-rule action, else 0
     * @param target what stands for its result, when that is not the rule's
     */
    private String renumber(Action action, int ancestor, int own, @Nullable String target) {
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < action.references().size(); i++) {
            ValueReference reference = action.references().get(i);
            String written = action.code()
                    .substring(reference.span().start(), reference.span().end());
            String spelled = written;
            int index = ActionFacts.UNKNOWN;
            if (reference.target() instanceof ValueReference.Position position) {
                Spelled found = position(action, reference, written, ancestor, position.index(), own);
                spelled = found.text();
                index = found.index();
            } else if (reference.target() instanceof ValueReference.Result) {
                checkResult(action, reference, written, ancestor, own, target);
                boolean held = target != null && !reference.location();
                spelled = held
                        ? Objects.requireNonNull(target)
                        : writer.reference(reference.location(), reference.type(), reference.target());
                index = held ? ActionFacts.UNKNOWN : own;
            } else {
                work.refuse(action, "uses " + written + ", which names no single symbol");
            }
            boolean nameHolds = index != ActionFacts.UNKNOWN
                    && action.written().get(i).target() instanceof ValueReference.Name name
                    && ActionFacts.find(writer.symbolName(name), names, own) == index;
            if (!nameHolds) {
                edits.add(new Edit(reference.span(), spelled));
            }
        }
        return Edit.applyAll(action.code(), edits);
    }

    private void checkResult(
            Action action, ValueReference reference, String written, int ancestor, int own, @Nullable String target) {
        boolean finalAction = own == 0 && !facts.isMidRule(lhs(ancestor));
        boolean whole = rule.below().isEmpty() && (ancestor == 0 || descent.size(ancestor) == rule.length());
        if (reference.location() && finalAction && !whole) {
            work.refuse(action, "uses " + written + ", which would cover other text");
        } else if (target != null && reference.type() != null) {
            work.refuse(action, "gives its value a type of its own in " + written);
        }
    }

    /** A reference's new text, and its index among the {@link #names} where a name could stand for it. */
    private record Spelled(String text, int index) {}

    private Spelled position(
            Action action, ValueReference reference, String written, int ancestor, int index, int own) {
        int[] rhs = work.grammar().rule(facts.frame(descent.number(ancestor))).rhs();
        if (index <= 0) {
            int below = index - rule.below().size();
            if (!RewriteHazards.keepsContext(descent, ancestor) || (below != index && !writer.canReach(below))) {
                work.refuse(action, "uses " + written + ", where another symbol would lie");
            }
            return new Spelled(
                    writer.reference(reference.location(), reference.type(), new ValueReference.Position(below)),
                    ActionFacts.UNKNOWN);
        }
        Value value = index > rhs.length
                ? null
                : reference.location() ? location(ancestor, index - 1) : value(ancestor, index - 1);
        boolean usable = value instanceof Cell cell
                ? own == 0 || cell.position() < own
                : reference.type() == null && (own == 0 || value instanceof Constant);
        if (value == null || !usable) {
            work.refuse(action, "uses " + written + ", which would no longer exist");
            return new Spelled(written, ActionFacts.UNKNOWN);
        }
        if (value instanceof Cell cell && reference.location()) {
            if (cell.position() <= 0 && !writer.canReach(cell.position())) {
                work.refuse(action, "uses " + written + ", which would be out of its reach");
            }
            return new Spelled(
                    writer.reference(true, null, new ValueReference.Position(cell.position())), indexOf(cell));
        }
        return new Spelled(
                spell(value, reference.type(), rhs[index - 1]),
                value instanceof Cell cell ? indexOf(cell) : ActionFacts.UNKNOWN);
    }

    private static int indexOf(Cell cell) {
        return cell.position() > 0 ? cell.position() : ActionFacts.UNKNOWN;
    }

    /** The cell that covers the same text as a written symbol. */
    private @Nullable Value location(int ancestor, int position) {
        int host = ancestor;
        int at = position;
        while (descent.inner(host, at) >= 0) {
            host = descent.inner(host, at);
            at = 0;
            if (descent.written(host).length() != 1
                    || action(host).filter(a -> a.mentionsResult(true)).isPresent()) {
                return null;
            }
        }
        int cell = descent.cell(host, at);
        boolean wider = cell != Descent.MISSING
                && work.isFresh(descent.part(cell).symbol())
                && descent.size(0) < descent.written(0).length();
        return cell == Descent.MISSING || wider ? null : new Cell(cell);
    }
}
