package dev.viable.ide.fix;

import dev.viable.dialect.Source;
import dev.viable.dialect.SymbolInfo;
import dev.viable.grammar.Grammar;
import dev.viable.grammar.Items;
import dev.viable.grammar.Rule;
import dev.viable.ide.Model;
import dev.viable.lr.ParseTable;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Guesses how a grammar's operators are meant to bind, from their spellings and the forms of their rules. */
final class Operators {
    private final Grammar grammar;
    private final Source source;

    /** For each token, a rule in which it follows a first operand; one with a second operand if there is any. */
    private final Map<Integer, Rule> afterOperand = new TreeMap<>();

    Operators(Model model) {
        grammar = model.grammar();
        source = model.source();
        // Only a rule that met another at a token has its place in the table.
        ParseTable table = model.table();
        table.conflicts().forEach(conflict -> collect(model, conflict.state(), conflict.token()));
        table.decisions().forEach(decision -> collect(model, decision.state(), decision.token()));
    }

    private void collect(Model model, int state, int token) {
        continuation(model, state, token)
                .ifPresent(rule -> afterOperand.merge(token, rule, (old, other) -> isOpen(old) ? old : other));
    }

    /** The rule of a state that takes a token right after its first operand. */
    static Optional<Rule> continuation(Model model, int state, int token) {
        ParseTable table = model.table();
        Items items = table.grammar().items();
        return Arrays.stream(table.automaton().state(state).kernel())
                .filter(item -> items.dot(item) == 1
                        && Arrays.stream(model.source().tokensOf(items.next(item)))
                                .anyMatch(next -> next == token))
                .mapToObj(item -> table.grammar().rule(items.rule(item)))
                .findFirst();
    }

    private boolean isOpen(Rule rule) {
        return source.tokensOf(rule.rhs()[rule.length() - 1]).length == 0;
    }

    /** Of a token when it follows an operand. */
    Optional<Binding> ofToken(int token) {
        SymbolInfo info = source.symbol(token);
        Rule rule = afterOperand.get(token);
        if (rule != null && (rule.length() == 2 || (!isOpen(rule) && Binding.isSpelled(info, "->", "ARROW")))) {
            return Optional.of(Binding.POSTFIX);
        }
        if (Binding.isSpelled(info, "^", "CARET") && (has(Binding.BIT_AND) || has(Binding.BIT_OR))) {
            return Optional.of(Binding.BIT_XOR);
        }
        // A lone equals sign compares, unless something else does.
        if (Binding.isSpelled(info, "=", "EQ", "EQUAL", "EQUALS")) {
            boolean rival = afterOperand.keySet().stream()
                    .anyMatch(other -> other != token && Binding.isSpelled(source.symbol(other), "==", "EQEQ"));
            boolean sign = Binding.isSpelled(info, "=");
            boolean named = sign
                    && afterOperand.keySet().stream()
                            .anyMatch(
                                    other -> other != token && Binding.isSpelled(source.symbol(other), "EQ", "EQUAL"));
            boolean compares = rule != null && (has(Binding.RELATION) || has(Binding.EQUALITY));
            return Optional.of(rival || named || (sign && !compares) ? Binding.ASSIGNMENT : Binding.EQUALITY);
        }
        return Binding.infix(info).filter(binding -> rule == null || fits(binding, rule));
    }

    /** Between two whole operands, a dot or {@code ++} joins strings and a lone {@code ?} is no conditional. */
    private static boolean fits(Binding binding, Rule rule) {
        return switch (binding) {
            case POSTFIX -> rule.rhs()[rule.length() - 1] != rule.rhs()[0];
            case CONDITIONAL -> rule.length() > 3;
            default -> true;
        };
    }

    private boolean has(Binding binding) {
        return afterOperand.keySet().stream()
                .anyMatch(token -> Binding.infix(source.symbol(token)).equals(Optional.of(binding)));
    }

    boolean followsOperand(int token) {
        return afterOperand.containsKey(token);
    }

    /** Of a rule that ends in an operand. */
    Optional<Binding> ofRule(Rule rule) {
        int[] symbols = Arrays.stream(rule.rhs())
                .filter(symbol -> source.symbol(symbol).origin() != SymbolInfo.Origin.MID_RULE_ACTION)
                .map(symbol ->
                        Arrays.stream(source.tokensOf(symbol)).findFirst().orElse(symbol))
                .toArray();
        if (symbols.length < 2) {
            return Optional.empty();
        }
        if (grammar.isNonterminal(symbols[0])) {
            return grammar.isToken(symbols[1]) ? ofToken(symbols[1]) : Optional.empty();
        }
        SymbolInfo first = source.symbol(symbols[0]);
        if (symbols.length == 2) {
            return Binding.prefix(first);
        }
        return Optional.of(Binding.isSpelled(first, "(", "LPAREN", "LPAR") ? Binding.PREFIX : Binding.OPEN);
    }

    /** How many of the declared levels belong below a token's. */
    int indexAmongLevels(int token, int levelCount) {
        return ofToken(token)
                .flatMap(binding -> ofLevels().entrySet().stream()
                        .filter(level -> level.getValue().compareTo(binding) > 0)
                        .map(level -> level.getKey() - 1)
                        .findFirst())
                .orElse(levelCount);
    }

    /** For each declared level that holds a known operator, how its first one binds. */
    Map<Integer, Binding> ofLevels() {
        Map<Integer, Binding> levels = new TreeMap<>();
        for (int token : afterOperand.keySet()) {
            ofToken(token)
                    .ifPresent(binding ->
                            levels.putIfAbsent(grammar.precedence(token).level(), binding));
        }
        for (int number = 0; number < grammar.rules().size(); number++) {
            Rule rule = grammar.rule(number);
            int level = grammar.rulePrecedence(number).level();
            if (level > 0 && rule.length() == 2 && rule.rhs()[1] == rule.lhs()) {
                ofRule(rule).ifPresent(binding -> levels.putIfAbsent(level, binding));
            }
        }
        levels.remove(0);
        return levels;
    }
}
