package dev.viable.dialect.lemon;

import java.util.regex.Pattern;

/** Tells a Lemon file from the others that are called {@code .y}, by the first construct that only one side has. */
final class Recognizer {
    private static final Pattern LEMON =
            Pattern.compile("[a-z]\\w*+\\s*+(?:\\(\\s*+\\w++\\s*+\\)\\s*+)?::=[\\w\\s()|/]*+\\."
                    + "|%(?:include|syntax_error|token_type|default_type|extra_argument|extra_context)\\s*+\\{"
                    + "|%(?:token_prefix|token_class|start_symbol|fallback|wildcard)\\s++\\w");

    /** No Lemon file gets further than this without showing itself, leaving comments and code aside. */
    private static final int MOST_WORDS = 2000;

    private Recognizer() {}

    static boolean isLemon(String text) {
        int at = 0;
        int words = 0;
        while (at < text.length() && words < MOST_WORDS) {
            char c = text.charAt(at);
            if (c == '<' || c == '\'' || text.startsWith("%{", at) || text.startsWith("%%", at)) {
                return false;
            }
            if (c == '%' || LemonScanner.isLetter(c)) {
                if (LEMON.matcher(text).region(at, text.length()).lookingAt()) {
                    // A Bison file can quote Lemon, in a comment whose opening is being retyped.
                    return !text.contains("\n%%") && !text.contains("\n%{");
                }
                words++;
                do {
                    at++;
                } while (at < text.length() && LemonScanner.isNamePart(text.charAt(at)));
            } else if (text.startsWith("/*", at)) {
                at = after(text, "*/", at + 2);
            } else {
                at = text.startsWith("//", at) ? after(text, "\n", at) : c == '{' ? after(text, "}", at) : at + 1;
            }
        }
        return false;
    }

    private static int after(String text, String closing, int from) {
        int found = text.indexOf(closing, from);
        return found < 0 ? text.length() : found + closing.length();
    }
}
