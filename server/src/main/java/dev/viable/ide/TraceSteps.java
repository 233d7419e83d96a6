package dev.viable.ide;

import dev.viable.explain.ReduceTrace;
import dev.viable.explain.ShiftTrace;
import dev.viable.grammar.Grammar;
import dev.viable.grammar.Items;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Words a trace as numbered steps, each linked to its line. */
final class TraceSteps {
    /** Of a longer chain of rules, only the ends are spelled out. */
    private static final int MAX_CHAIN = 12;

    private final Model model;
    private final Grammar grammar;
    private final Items items;
    private final Names names;
    private final Page.Builder page;

    TraceSteps(Model model, Page.Builder page) {
        this.model = model;
        this.page = page;
        grammar = model.grammar();
        items = grammar.items();
        names = model.names();
    }

    void write(ShiftTrace trace) {
        writeDescent(trace.items(), trace.items().get(0));
    }

    void write(ReduceTrace trace) {
        int lhs = grammar.rule(trace.rule()).lhs();
        Prose line = Prose.line(model.span(trace.rule()));
        if (names.isAction(lhs)) {
            page.step("An action in the middle of a rule must run before the next token is shifted. {}", line);
        } else if (grammar.rule(trace.rule()).length() == 0) {
            page.step("{} can be empty. {}", names.mention(lhs), line);
        } else {
            page.step("That completes {}. {}", names.mention(lhs), line);
        }
        List<Integer> ended = trace.enclosing().subList(0, trace.enclosing().size() - 1);
        forEachShown(
                ended,
                item -> page.step(
                        "That can end {}{}. {}",
                        Prose.code(names.item(item + 1)),
                        vanishing(item + 1, items.end(items.rule(item))),
                        Prose.line(model.itemSpan(item))));
        writeDescent(trace.first(), trace.enclosing().get(ended.size()) + 1);
    }

    /** Follows items inwards to the one before the token; in the first of them, the parser stands at {@code from}. */
    private void writeDescent(List<Integer> chain, int from) {
        int outermost = chain.get(0);
        Prose next = names.mention(items.next(outermost));
        Prose line = Prose.line(model.itemSpan(outermost));
        if (items.lhs(outermost) != grammar.accept()) {
            page.step(
                    "In {}, {} comes next{}. {}", Prose.code(names.item(from)), next, vanishing(from, outermost), line);
        } else if (items.next(outermost) == Grammar.END) {
            page.step(
                    "{} is the start symbol, so the input can end here. {}",
                    names.mention(items.next(outermost - 1)),
                    line);
        } else {
            page.step("The input begins with {}. {}", next, line);
        }
        forEachShown(
                chain.subList(1, chain.size()),
                item -> page.step(
                        "{} can begin with {}{}. {}",
                        names.mention(items.lhs(item)),
                        names.mention(items.next(item)),
                        vanishing(items.start(items.rule(item)), item),
                        Prose.line(model.itemSpan(item))));
    }

    private void forEachShown(List<Integer> chain, IntConsumer step) {
        int hidden = chain.size() - MAX_CHAIN;
        for (int i = 0; i < chain.size(); i++) {
            if (hidden > 1 && i == MAX_CHAIN / 2) {
                page.step("And so on, through " + Prose.count(hidden, "more rule") + ".");
                i += hidden;
            }
            step.accept(chain.get(i));
        }
    }

    /** Says that the symbols between two dots of one rule can be empty. */
    private Prose vanishing(int from, int to) {
        List<Prose> symbols = IntStream.range(from, to)
                .limit(MAX_CHAIN)
                .mapToObj(item -> names.mention(items.next(item)))
                .toList();
        return from == to ? Prose.NONE : Prose.of(", since {} can match nothing", Prose.list(symbols, to - from));
    }
}
