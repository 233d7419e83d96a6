package dev.viable.dialect.bison;

import dev.viable.dialect.HostCode;
import dev.viable.dialect.ValueReference;
import dev.viable.syntax.Cursor;
import dev.viable.syntax.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the scanner attaches to tokens, besides a {@link Keyword}. */
final class Details {
    /** The references in code; their spans count from its first character. */
    record References(List<ValueReference> list) implements Token.Detail {}

    /** The value of a number, or the code of a character literal. */
    record Value(int value) implements Token.Detail {}

    /** The name between a label's brackets, or the type between a tag's. */
    record Content(String text) implements Token.Detail {}

    /** Marks the prologue of a goyacc file. */
    record GoPackage() implements Token.Detail {}

    private Details() {}

    static HostCode code(Cursor<Kind> token) {
        return new HostCode(token.span(), token.detail() instanceof References found ? found.list() : List.of());
    }

    /** The token's value; -1 when it is malformed. */
    static int value(Cursor<Kind> token) {
        return token.detail() instanceof Value found ? found.value() : -1;
    }

    static @Nullable String content(Cursor<Kind> token) {
        return token.detail() instanceof Content found ? found.text() : null;
    }
}
