package dev.viable.dialect.cup;

import static java.util.Map.entry;

import dev.viable.syntax.Scanner;
import dev.viable.syntax.Token;
import dev.viable.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The tokens of a CUP file. */
final class CupScanner extends Scanner<Kind> {
    /** Runs of characters in a token's trivia that CUP passes over with a warning, counted from the trivia's start. */
    record Ignored(List<Span> runs) implements Token.Detail {}

    static final Map<String, Kind> RESERVED = Map.ofEntries(
            entry("package", Kind.PACKAGE),
            entry("import", Kind.IMPORT),
            entry("class", Kind.CLASS),
            entry("extends", Kind.BOUND),
            entry("super", Kind.BOUND),
            entry("action", Kind.OWNER),
            entry("parser", Kind.OWNER),
            entry("code", Kind.CODE),
            entry("init", Kind.HOOK),
            entry("scan", Kind.HOOK),
            entry("with", Kind.WITH),
            entry("terminal", Kind.TERMINAL),
            entry("non", Kind.NON),
            entry("nonterminal", Kind.NONTERMINAL),
            entry("precedence", Kind.PRECEDENCE),
            entry("left", Kind.ASSOCIATIVITY),
            entry("right", Kind.ASSOCIATIVITY),
            entry("nonassoc", Kind.ASSOCIATIVITY),
            entry("start", Kind.START));

    private static final String PUNCTUATION = "|;,:.*?<>[]";
    private static final List<Kind> PUNCTUATION_KINDS = List.of(
            Kind.BAR,
            Kind.SEMICOLON,
            Kind.COMMA,
            Kind.COLON,
            Kind.DOT,
            Kind.STAR,
            Kind.QUESTION,
            Kind.LESS,
            Kind.GREATER,
            Kind.OPEN_BRACKET,
            Kind.CLOSE_BRACKET);

    CupScanner(String text) {
        super(text);
    }

    @Override
    protected void skipTrivia() {
        int start = position;
        List<Span> runs = new ArrayList<>();
        for (position = afterSpace(position); !startsToken(position); position = afterSpace(position)) {
            int from = position;
            if (lookingAt(position, "/*")) {
                problem(from, from + 2, "This comment is never closed with '*/'.");
                position = restEnd();
                break;
            }
            do {
                position++;
            } while (!startsToken(position) && peek(position) != '/' && !Character.isWhitespace(peek(position)));
            runs.add(new Span(from - start, position - start));
        }
        if (!runs.isEmpty()) {
            attach(new Ignored(List.copyOf(runs)));
        }
    }

    /** Passes white space and whole comments. */
    private int afterSpace(int from) {
        int at = from;
        while (true) {
            if (Character.isWhitespace(peek(at))) {
                at++;
            } else if (lookingAt(at, "//")) {
                at = lineEnd(at);
            } else {
                int end = lookingAt(at, "/*") ? commentEnd(at + 2) : EOF;
                if (end == EOF) {
                    return at;
                }
                at = end;
            }
        }
    }

    private int commentEnd(int from) {
        int at = from;
        while (peek(at) != EOF && !lookingAt(at, "*/")) {
            at++;
        }
        return peek(at) == EOF ? EOF : at + 2;
    }

    private boolean startsToken(int at) {
        int c = peek(at);
        return c == EOF
                || Character.isJavaIdentifierStart(c)
                || PUNCTUATION.indexOf(c) >= 0
                || lookingAt(at, "{:")
                || lookingAt(at, "%prec");
    }

    @Override
    protected Kind scanToken() {
        int c = peek(position);
        if (c == EOF) {
            return Kind.END;
        }
        if (Character.isJavaIdentifierStart(c)) {
            return word();
        }
        if (c == '{') {
            return java();
        }
        if (c == '%') {
            position += "%prec".length();
            return Kind.PERCENT_PREC;
        }
        if (lookingAt(position, "::=")) {
            position += "::=".length();
            return Kind.ARROW;
        }
        position++;
        return PUNCTUATION_KINDS.get(PUNCTUATION.indexOf(c));
    }

    private Kind word() {
        int start = position;
        while (Character.isJavaIdentifierPart(peek(position))) {
            position++;
        }
        String word = slice(start, position);
        if (!lookingAt(afterSpace(position), "::=")) {
            return RESERVED.getOrDefault(word, Kind.NAME);
        }
        if (RESERVED.containsKey(word)) {
            problem(start, position, "CUP reserves the word '" + word + "', so it cannot name a symbol.");
        }
        return Kind.RULE_NAME;
    }

    /** Code ends at the first closing mark, even one in a Java string or comment. */
    private Kind java() {
        int start = position;
        int at = start + 2;
        while (peek(at) != EOF && !lookingAt(at, ":}")) {
            at++;
        }
        if (peek(at) == EOF) {
            problem(start, start + 2, "This code is never closed with ':}'.");
            position = lineEnd(start);
        } else {
            position = at + 2;
        }
        return Kind.JAVA;
    }
}
