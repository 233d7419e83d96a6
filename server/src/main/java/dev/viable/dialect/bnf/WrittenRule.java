package dev.viable.dialect.bnf;

import dev.viable.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule's words.
 *
 * @param body from its arrow on, with balanced brackets and without its terminator
 * @param extended whether it was read as EBNF
 */
record WrittenRule(Word name, List<Word> body, @Nullable Word terminator, boolean extended) {
    Word last() {
        return terminator != null ? terminator : body.get(body.size() - 1);
    }

    Span span() {
        return name.span().cover(last().span());
    }
}
