package dev.viable.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word of the file.
 *
 * @param text empty at the end of the file, and in a token that error recovery supplied
 * @param problems the scanner's complaints about the trivia and the text
 */
public record Token<K>(
        K kind,
        String trivia,
        String text,
        List<Problem> problems,
        @Nullable Detail detail) implements Node<K> {
    /** What a scanner learned about a token, kept so that nobody scans it again. It must not hold offsets in the file. */
    public interface Detail {}

    @Override
    public int width() {
        return trivia.length() + text.length();
    }

    @Override
    public int lead() {
        return trivia.length();
    }
}
