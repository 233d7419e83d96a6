package dev.viable.text;

import org.jspecify.annotations.Nullable;

/** The replacement of a span by new text. */
public record Edit(Span span, String replacement) {
    public static Edit insert(int offset, String text) {
        return new Edit(Span.at(offset), text);
    }

    public static Edit delete(Span span) {
        return new Edit(span, "");
    }

    /** How much longer the text gets. */
    public int growth() {
        return replacement.length() - span.length();
    }

    /** The same change without the characters at both ends that it would leave as they are. */
    public Edit narrowed(String before) {
        int limit = Math.min(span.length(), replacement.length());
        int head = 0;
        while (head < limit && before.charAt(span.start() + head) == replacement.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < limit
                && before.charAt(span.end() - 1 - tail) == replacement.charAt(replacement.length() - 1 - tail)) {
            tail++;
        }
        return new Edit(
                new Span(span.start() + head, span.end() - tail),
                replacement.substring(head, replacement.length() - tail));
    }

    /** Where what is left of an earlier span lies after this edit; null when nothing is left. */
    public @Nullable Span move(Span old) {
        if (old.end() <= span.start()) {
            return old;
        }
        if (old.start() >= span.end()) {
            return old.shift(growth());
        }
        if (span.contains(old)) {
            return null;
        }
        int start = old.start() < span.start() ? old.start() : span.end() + growth();
        int end = old.end() > span.end() ? old.end() + growth() : span.start();
        return new Span(start, end);
    }

    /** Where an offset lay before this edit; -1 inside the new text. */
    public int moveBack(int offset) {
        if (offset < span.start()) {
            return offset;
        }
        return offset >= span.end() + growth() ? offset - growth() : -1;
    }
}
