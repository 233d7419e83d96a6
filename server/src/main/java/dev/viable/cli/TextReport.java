package dev.viable.cli;

import dev.viable.grammar.Grammar;
import dev.viable.grammar.TokenSet;
import dev.viable.ide.Model;
import dev.viable.ide.Names;
import dev.viable.lr.Conflict;
import dev.viable.lr.Decision;
import dev.viable.lr.ParseTable;
import dev.viable.lr.State;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The text form of {@code report}. */
final class TextReport {
    private final Model model;
    private final Grammar grammar;
    private final Names names;
    private final PrintWriter out;

    /** Each symbol's spelling. Mid-rule actions are told apart by their lines. */
    private final String[] spelling;

    TextReport(Model model, PrintWriter out) {
        this.model = model;
        this.out = out;
        grammar = model.grammar();
        names = model.names();
        spelling = new String[grammar.symbolCount()];
        Arrays.setAll(
                spelling,
                s -> DiagnosticPrinter.printable(
                        names.isAction(s) ? "{" + names.mention(s).plain() + "}" : names.symbol(s)));
    }

    void write() {
        out.println("Rules\n");
        for (int rule = 0; rule < grammar.rules().size(); rule++) {
            out.println(item(rule, -1));
        }
        out.println("\nNonterminals");
        for (int symbol = grammar.accept() + 1; symbol < grammar.symbolCount(); symbol++) {
            if (model.analysis().usefulness().isUseful(symbol)) {
                out.println("\n  " + spelling[symbol] + (grammar.firstSets().isNullable(symbol) ? " (nullable)" : ""));
                out.println("    FIRST   " + tokens(grammar.firstSets().first(symbol)));
                out.println("    FOLLOW  " + tokens(model.analysis().follow().of(symbol)));
            }
        }
        model.analysis().table().ifPresent(this::writeStates);
    }

    private void writeStates(ParseTable table) {
        Map<Integer, List<Decision>> decisions =
                table.decisions().stream().collect(Collectors.groupingBy(Decision::state));
        Map<Integer, List<Conflict>> conflicts =
                table.conflicts().stream().collect(Collectors.groupingBy(Conflict::state));
        for (int index : table.states()) {
            State state = table.automaton().state(index);
            out.println("\nState " + table.number(index) + "\n");
            for (int item : state.kernel()) {
                out.println(item(grammar.items().rule(item), grammar.items().dot(item)));
            }
            out.println();
            for (int symbol : state.symbols()) {
                int target = table.transition(index, symbol);
                if (target >= 0) {
                    String verb = grammar.isToken(symbol) ? "shift " : "after ";
                    out.println("    " + verb + spelling[symbol] + ", go to state " + table.number(target));
                }
            }
            for (int rule : state.reductions()) {
                boolean accepts = grammar.rule(rule).lhs() == grammar.accept();
                out.println(
                        accepts
                                ? "    accept"
                                : "    reduce by rule " + rule + " on " + tokens(table.lookaheads(index, rule)));
            }
            for (Decision decision : decisions.getOrDefault(index, List.of())) {
                out.println("    " + (decision.byAssociativity() ? "associativity" : "precedence") + " settles rule "
                        + decision.rule() + " against " + spelling[decision.token()] + ": "
                        + decision.outcome().name().toLowerCase(Locale.ROOT));
            }
            for (Conflict conflict : conflicts.getOrDefault(index, List.of())) {
                out.println(
                        "    CONFLICT on " + spelling[conflict.token()] + ": " + (conflict.shift() ? "shift or " : "")
                                + conflict.rules().stream()
                                        .map(rule -> "reduce by rule " + rule)
                                        .collect(Collectors.joining(" or ")));
            }
        }
    }

    /** A numbered rule, with a point unless {@code dot} is negative. */
    private String item(int rule, int dot) {
        List<String> words = new ArrayList<>(Arrays.stream(grammar.rule(rule).rhs())
                .mapToObj(s -> spelling[s])
                .toList());
        if (dot >= 0) {
            words.add(dot, Names.POINT);
        }
        return String.format(
                Locale.ROOT,
                "%5d %s: %s",
                rule,
                spelling[grammar.rule(rule).lhs()],
                words.isEmpty() ? "ε" : String.join(" ", words));
    }

    private String tokens(TokenSet tokens) {
        return tokens.isEmpty()
                ? "(none)"
                : Arrays.stream(tokens.toArray()).mapToObj(t -> spelling[t]).collect(Collectors.joining(" "));
    }
}
