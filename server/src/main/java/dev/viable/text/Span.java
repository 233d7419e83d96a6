package dev.viable.text;

/** A half-open range of UTF-16 offsets in a text. */
public record Span(int start, int end) {
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public int length() {
        return end - start;
    }

    /** Whether a cursor at this offset is inside the span or at either edge. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean touches(Span other) {
        return start <= other.end && other.start <= end;
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    /** The smallest span that holds both. */
    public Span cover(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }

    public Span shift(int distance) {
        return new Span(start + distance, end + distance);
    }
}
