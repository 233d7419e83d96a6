package dev.viable.ide.format;

import dev.viable.text.Span;

/**
 * A piece of a rule that formatting moves as a whole.
 *
 * @param gap the white space before it
 * @param breaks the number of line ends in the gap
 * @param tall whether it has several lines
 */
record Part(Kind kind, Span span, Span gap, int breaks, boolean tall) {
    enum Kind {
        NAME,
        /** What stands between the name and the first alternative. */
        OPENER,
        BAR,
        /** A symbol with its label, or a marker. */
        SYMBOL,
        MID_RULE_ACTION,
        ACTION,
        COMMENT,
        TERMINATOR,
        /** Text of which the source map says nothing. The white space around it may matter. */
        UNKNOWN
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isCode() {
        return kind == Kind.ACTION || kind == Kind.MID_RULE_ACTION;
    }

    /** Whether it is something that an alternative consists of. */
    boolean isContent() {
        return kind == Kind.SYMBOL || isCode();
    }

    boolean beginsLine() {
        return breaks > 0;
    }
}
