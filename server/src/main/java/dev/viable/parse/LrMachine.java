package dev.viable.parse;

import dev.viable.explain.Derivation;
import dev.viable.grammar.Grammar;
import dev.viable.lr.Action;
import dev.viable.lr.ParseTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An LR parser. */
final class LrMachine implements Machine {
    private static final int NO_RULE = -1;

    private final ParseTable table;
    private final Grammar grammar;
    private final boolean defaultReductions;
    private final Map<Integer, Integer> defaults = new HashMap<>();

    /** With default reductions it finds errors where a parser from Yacc does, which matters to the grammar's error rules. */
    LrMachine(ParseTable table, boolean defaultReductions) {
        this.table = table;
        this.grammar = table.grammar();
        this.defaultReductions = defaultReductions;
    }

    @Override
    public Grammar grammar() {
        return grammar;
    }

    @Override
    public Stack start() {
        return Stack.empty().push(0);
    }

    @Override
    public Move move(Stack stack, int token) {
        int state = stack.top();
        Action action = token == Grammar.NONE ? new Action.Error() : table.action(state, token);
        if (action instanceof Action.Shift shift) {
            return new Move(
                    accepts(shift.state()) ? Step.Kind.ACCEPT : Step.Kind.SHIFT, token, stack.push(shift.state()));
        }
        int rule = action instanceof Action.Reduce reduce
                ? reduce.rule()
                : defaultReductions && !table.forbids(state, token)
                        ? defaults.computeIfAbsent(state, this::defaultRule)
                        : NO_RULE;
        if (rule == NO_RULE) {
            return new Move(Step.Kind.ERROR, token, stack);
        }
        Stack rest = stack;
        for (int i = 0; i < grammar.rule(rule).length(); i++) {
            rest = rest.pop();
        }
        return new Move(
                Step.Kind.REDUCE,
                rule,
                rest.push(
                        table.automaton().target(rest.top(), grammar.rule(rule).lhs())));
    }

    private boolean accepts(int state) {
        int[] rules = table.automaton().state(state).reductions();
        return rules.length > 0 && grammar.rule(rules[0]).lhs() == grammar.accept();
    }

    /** The reduction with the most tokens, except in a state that can shift the error token. */
    private int defaultRule(int state) {
        if (afterError(state) >= 0) {
            return NO_RULE;
        }
        int best = NO_RULE;
        long most = 0;
        for (int rule : table.automaton().state(state).reductions()) {
            long count = Arrays.stream(table.lookaheads(state, rule).toArray())
                    .filter(token -> table.action(state, token).equals(new Action.Reduce(rule)))
                    .count();
            if (count > most) {
                best = rule;
                most = count;
            }
        }
        return best;
    }

    /** The state after the error token, or -1. */
    private int afterError(int state) {
        return grammar.errorToken() == Grammar.NONE ? -1 : table.transition(state, grammar.errorToken());
    }

    /** Pops until the error token can be shifted, and shifts it; false when no state on the stack can. */
    boolean shiftError(Driver driver) {
        while (afterError(driver.stack().top()) < 0) {
            if (driver.stack().height() == 1) {
                return false;
            }
            pop(driver);
        }
        driver.record(
                Step.Kind.ASSUME,
                grammar.errorToken(),
                driver.stack().push(afterError(driver.stack().top())));
        return true;
    }

    private void pop(Driver driver) {
        driver.record(
                Step.Kind.POP,
                table.automaton().accessingSymbol(driver.stack().top()),
                driver.stack().pop());
    }

    /** Skips as few tokens, and then pops as few states, as it takes to pass the damage off as one nonterminal. */
    @Override
    public void panic(Driver driver) {
        do {
            for (Stack kept = driver.stack(); kept.height() > 0; kept = kept.pop()) {
                for (int symbol : table.automaton().state(kept.top()).symbols()) {
                    Stack resumed = grammar.isNonterminal(symbol)
                            ? kept.push(table.automaton().target(kept.top(), symbol))
                            : null;
                    if (resumed != null && take(resumed, driver.token()) != null) {
                        while (driver.stack().height() > kept.height()) {
                            pop(driver);
                        }
                        driver.record(Step.Kind.ASSUME, symbol, resumed);
                        return;
                    }
                }
            }
        } while (driver.skip());
    }

    @Override
    public Derivation tree(List<Step> steps) {
        List<Derivation> forest = new ArrayList<>();
        for (Step step : steps) {
            switch (step.kind()) {
                case SHIFT, ASSUME -> forest.add(new Derivation.Leaf(step.subject()));
                case POP -> forest.remove(forest.size() - 1);
                case REDUCE -> reduce(forest, step.subject());
                case ACCEPT -> {
                    forest.add(new Derivation.Leaf(Grammar.END));
                    reduce(
                            forest,
                            table.automaton()
                                    .state(table.transition(step.stack().top(), Grammar.END))
                                    .reductions()[0]);
                }
                default -> {}
            }
        }
        return forest.get(0);
    }

    private void reduce(List<Derivation> forest, int rule) {
        List<Derivation> children =
                forest.subList(forest.size() - grammar.rule(rule).length(), forest.size());
        var node = new Derivation.Node(rule, List.copyOf(children));
        children.clear();
        forest.add(node);
    }
}
