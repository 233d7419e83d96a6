package dev.viable.syntax;

import dev.viable.text.Span;

/** A syntax error. Inside a token or chunk, the span counts from the start of its trivia. */
public record Problem(Span span, String message) {
    Problem shift(int distance) {
        return new Problem(span.shift(distance), message);
    }
}
