package dev.viable.ide.fix;

import dev.viable.grammar.Grammar;
import dev.viable.ide.Model;
import dev.viable.lr.Conflict;
import dev.viable.lr.ParseTable;
import dev.viable.transform.NewRule;
import dev.viable.transform.Rewrite;
import dev.viable.util.Cancellation;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The choices of a parser that a rewrite can change although the counts of conflicts, which the trial compares, do not. */
final class RewriteChoices {
    private RewriteChoices() {}

    /**
     * Refuses a rewrite after which another rule would win a reduce/reduce conflict, as the earlier rule does.
     *
     * @return whether precedence would settle clashes that it does not settle now
     */
    static boolean check(Model model, Rewriting work) {
        if (model.analysis().table().isEmpty()) {
            return false;
        }
        Grammar grammar = work.grammar();
        List<NewRule> asWritten = work.rewrite().added().stream()
                .map(rule -> rule.precedenceToken() == Grammar.NONE
                        ? rule.withPrecedence(work.file().ruleWriter().impliedPrecedence(grammar, rule.symbols()))
                        : rule)
                .toList();
        var rewrite = new Rewrite(work.rewrite().fresh(), work.rewrite().removed(), asWritten);
        List<Conflict> rivalries = model.table().conflicts().stream()
                .filter(conflict ->
                        !conflict.shift() && !model.analysis().options().generalized())
                .filter(conflict -> conflict.rules().stream()
                        .anyMatch(rule -> rewrite.removed()
                                .contains(model.grammar().rule(rule).origin())))
                .toList();
        boolean ranked = asWritten.stream()
                .map(NewRule::precedenceToken)
                .anyMatch(token ->
                        token != Grammar.NONE && grammar.precedence(token).isDeclared());
        ParseTable after = !ranked && rivalries.isEmpty()
                ? null
                : model.analysis().with(rewrite.apply(grammar)).table().orElse(null);
        if (after == null) {
            return false;
        }
        if (!rivalries.isEmpty()) {
            checkWinners(model, work, rewrite.rules(grammar), rivalries, after);
        }
        return decidesMore(model.table(), after);
    }

    private static void checkWinners(
            Model model, Rewriting work, List<NewRule> rules, List<Conflict> rivalries, ParseTable after) {
        Map<Integer, List<Conflict>> byToken = rivalries.stream().collect(Collectors.groupingBy(Conflict::token));
        for (Conflict now : after.conflicts()) {
            Cancellation.check();
            List<NewRule> rivals = now.rules().stream()
                    .map(rule -> rules.get(after.grammar().rule(rule).origin()))
                    .toList();
            NewRule winner = Collections.min(rivals, Comparator.comparingInt(rule -> GroupEdits.offset(work, rule)));
            for (Conflict old : now.shift() ? List.<Conflict>of() : byToken.getOrDefault(now.token(), List.of())) {
                List<Integer> before = old.rules().stream()
                        .map(rule -> model.grammar().rule(rule).origin())
                        .toList();
                if (!descends(winner, before.get(0))
                        && before.stream().anyMatch(loser -> descends(winner, loser))
                        && rivals.stream().anyMatch(rival -> descends(rival, before.get(0)))) {
                    work.refuse(
                            "The rules would change their order, and so which of them wins the reduce/reduce conflict on "
                                    + model.names().mention(now.token()).plain() + ".");
                }
            }
        }
    }

    private static boolean descends(NewRule rule, int written) {
        return rule.ancestors().stream().anyMatch(ancestor -> ancestor.rule() == written);
    }

    /** Whether the second table lets a level meet a token that it does not meet in the first. */
    static boolean decidesMore(ParseTable before, ParseTable after) {
        return !meetings(before).containsAll(meetings(after));
    }

    private static Set<List<Integer>> meetings(ParseTable table) {
        IntUnaryOperator level = rule -> table.grammar().rulePrecedence(rule).level();
        return Stream.concat(
                        table.decisions().stream().map(d -> List.of(level.applyAsInt(d.rule()), d.token())),
                        table.rankings().stream()
                                .map(r ->
                                        List.of(level.applyAsInt(r.winner()), level.applyAsInt(r.loser()), r.token())))
                .collect(Collectors.toSet());
    }
}
