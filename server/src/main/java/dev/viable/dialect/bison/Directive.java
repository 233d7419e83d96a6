package dev.viable.dialect.bison;

import dev.viable.syntax.Cursor;
import dev.viable.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typed view of a declaration that starts with a keyword. Its arguments are tokens, in the meta-grammar's order. */
record Directive(Keyword keyword, Cursor<Kind> name, List<Cursor<Kind>> arguments) {
    /** The directive that the tokens of a declaration or marker spell; null for a prologue. */
    static @Nullable Directive of(List<Cursor<Kind>> tokens) {
        Cursor<Kind> name = tokens.get(0);
        return name.detail() instanceof Keyword keyword
                ? new Directive(keyword, name, tokens.subList(1, tokens.size()))
                : null;
    }

    Span span() {
        return arguments.isEmpty() ? name.span() : name.span().cover(last().span());
    }

    Cursor<Kind> last() {
        return arguments.get(arguments.size() - 1);
    }

    /** The variable of a {@code %define}, in today's spelling where Viable uses it. */
    String variable() {
        return switch (arguments.get(0).text()) {
            case "lr.keep-unreachable-states", "lr.keep_unreachable_states" -> "lr.keep-unreachable-state";
            default -> arguments.get(0).text();
        };
    }

    /** The value of a {@code %define}, without its quotes or braces; empty when it has none. */
    String value() {
        if (arguments.size() < 2) {
            return "";
        }
        String text = last().text();
        return last().kind() == Kind.NAME || text.length() < 2
                ? text
                : text.substring(1, text.length() - 1).strip();
    }
}
