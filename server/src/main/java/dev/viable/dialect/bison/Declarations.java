package dev.viable.dialect.bison;

import dev.viable.dialect.Declaration;
import dev.viable.dialect.Expectation;
import dev.viable.dialect.Occurrence;
import dev.viable.grammar.Associativity;
import dev.viable.grammar.Precedence;
import dev.viable.lr.Algorithm;
import dev.viable.lr.ParserOptions;
import dev.viable.syntax.Cursor;
import dev.viable.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a file's declarations into the symbol table and the parser's options. */
final class Declarations {
    /** A start symbol, and where it is named. */
    record Start(Symbol symbol, Span span) {}

    /** A declaration whose symbols, a range of all mentions, have no numbers yet. */
    private record Draft(Declaration.Kind kind, Span span, Span keyword, int firstMention, int mentionEnd) {}

    private final SymbolTable symbols;
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<Symbol, Start> starts = new LinkedHashMap<>();
    private final ExpectedCounts expected = new ExpectedCounts();
    private @Nullable Algorithm algorithm;
    private boolean keepUnreachableStates;
    private boolean generalized;
    private boolean defaultPrecedence = true;
    private int level;

    Declarations(SymbolTable symbols) {
        this.symbols = symbols;
    }

    /** Reads one declaration, which the given semicolon, if any, closes. */
    void read(Cursor<Kind> node, @Nullable Span semicolon) {
        List<Cursor<Kind>> tokens = node.children();
        Cursor<Kind> first = tokens.get(0);
        Directive directive = Directive.of(tokens);
        int firstMention = symbols.mentionCount();
        Span span = first.span().cover(tokens.get(tokens.size() - 1).span());
        Span keyword = first.span();
        Declaration.Kind kind = Declaration.Kind.OTHER;
        if (directive != null) {
            kind = apply(directive);
        } else if (first.kind() == Kind.PROLOGUE) {
            kind = Declaration.Kind.CODE;
            keyword = new Span(span.start(), span.start() + 2);
            if (first.detail() instanceof Details.GoPackage) {
                symbols.useGoRules();
            }
        }
        drafts.add(new Draft(
                kind, semicolon == null ? span : span.cover(semicolon), keyword, firstMention, symbols.mentionCount()));
    }

    private Declaration.Kind apply(Directive directive) {
        switch (directive.keyword()) {
            case DEFINE -> define(directive);
            case EXPECT, EXPECT_RR -> expected.read(directive);
            case GLR_PARSER -> generalized = true;
            case DEFAULT_PREC -> defaultPrecedence = true;
            case NO_DEFAULT_PREC -> defaultPrecedence = false;
            case TOKEN, NTERM, TYPE, START, DESTRUCTOR, PRINTER -> readSymbols(directive, Precedence.NONE);
            case LEFT -> readSymbols(directive, new Precedence(++level, Associativity.LEFT));
            case RIGHT -> readSymbols(directive, new Precedence(++level, Associativity.RIGHT));
            case NONASSOC -> readSymbols(directive, new Precedence(++level, Associativity.NONASSOC));
            case PRECEDENCE -> readSymbols(directive, new Precedence(++level, Associativity.UNSPECIFIED));
            default -> {}
        }
        return switch (directive.keyword()) {
            case TOKEN -> Declaration.Kind.TOKEN;
            case NTERM, TYPE -> Declaration.Kind.TYPE;
            case LEFT, RIGHT, NONASSOC, PRECEDENCE -> Declaration.Kind.PRECEDENCE;
            case START -> Declaration.Kind.START;
            case CODE, UNION, INITIAL_ACTION -> Declaration.Kind.CODE;
            default -> Declaration.Kind.OTHER;
        };
    }

    private void define(Directive directive) {
        String value = directive.value();
        switch (directive.variable()) {
            case "lr.type" -> algorithm = Algorithm.byId(value).orElse(algorithm);
            case "lr.keep-unreachable-state" -> keepUnreachableStates = value.isEmpty() || value.equals("true");
            default -> {}
        }
    }

    private void readSymbols(Directive directive, Precedence precedence) {
        Keyword keyword = directive.keyword();
        boolean declares = keyword == Keyword.TOKEN || keyword == Keyword.NTERM;
        boolean types = keyword.kind() != Kind.PERCENT_DESTRUCTOR;
        Occurrence.Role role = declares
                ? Occurrence.Role.DECLARATION
                : precedence.isDeclared() ? Occurrence.Role.PRECEDENCE : Occurrence.Role.ATTRIBUTE;
        String type = null;
        Symbol last = null;
        for (Cursor<Kind> argument : directive.arguments()) {
            Kind kind = argument.kind();
            Span span = argument.span();
            if (kind == Kind.TAG) {
                type = types ? Details.content(argument) : null;
            } else if (kind == Kind.NUMBER) {
                if (last != null && Details.value(argument) >= 0) {
                    symbols.setCode(last, Details.value(argument), span);
                }
            } else if (last != null && declares && (kind == Kind.STRING || kind == Kind.TRANSLATED_STRING)) {
                symbols.alias(last, symbols.mention(argument, role));
            } else if (kind != Kind.CODE && kind != Kind.WILDCARD_TAG) {
                last = symbols.mention(argument, role);
                if (declares) {
                    symbols.declare(last, keyword == Keyword.TOKEN ? Symbol.Sort.TOKEN : Symbol.Sort.NONTERMINAL, span);
                } else if (precedence.isDeclared()) {
                    symbols.setPrecedence(last, precedence, span);
                } else if (keyword == Keyword.START) {
                    last.needed = true;
                    starts.putIfAbsent(last, new Start(last, span));
                }
                if (type != null) {
                    symbols.setType(last, type, span);
                }
            }
        }
    }

    Collection<Start> starts() {
        return starts.values();
    }

    /** Whether a rule without {@code %prec} takes the precedence of its last token. The last word in the file counts. */
    boolean defaultPrecedence() {
        return defaultPrecedence;
    }

    ParserOptions options() {
        return new ParserOptions(algorithm == null ? Algorithm.LALR : algorithm, keepUnreachableStates, generalized);
    }

    boolean choosesAlgorithm() {
        return algorithm != null;
    }

    /** Bison ignores the file's {@code %expect-rr} unless the parser is a GLR parser. */
    Expectation expectation() {
        return expected.expectation(generalized);
    }

    List<Declaration> list(List<Occurrence> occurrences) {
        List<Declaration> list = new ArrayList<>(drafts.size());
        for (Draft draft : drafts) {
            List<Occurrence> named = occurrences.subList(draft.firstMention(), draft.mentionEnd());
            list.add(new Declaration(draft.kind(), draft.span(), draft.keyword(), named));
        }
        return Collections.unmodifiableList(list);
    }
}
