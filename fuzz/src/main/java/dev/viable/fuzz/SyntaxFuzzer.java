package dev.viable.fuzz;

import dev.viable.dialect.Dialect;
import dev.viable.dialect.ParsedFile;
import dev.viable.dialect.registry.Dialects;
import dev.viable.syntax.Token;
import dev.viable.text.Edit;
import dev.viable.text.Text;
import java.util.stream.Collectors;

/** In every dialect, a tree spells its text, equals that of a fresh parse after any edit, and can be lowered. */
public final class SyntaxFuzzer {
    private SyntaxFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Session session = Session.of(input);
        for (Dialect dialect : Dialects.all()) {
            Text text = session.text();
            ParsedFile file = dialect.parse(text);
            for (Edit edit : session.edits()) {
                text = text.apply(edit);
                file = file.reparse(edit, text);
                if (!file.tree().chunks().equals(dialect.parse(text).tree().chunks())) {
                    throw new Finding("The tree is not that of a fresh parse", dialect, edit, text);
                }
                if (!spelling(file).equals(text.content())) {
                    throw new Finding("The tree does not spell the text", dialect, edit, text);
                }
            }
            file.lower();
        }
    }

    private static String spelling(ParsedFile file) {
        return file.tree().tokens().stream()
                .map(cursor -> (Token<?>) cursor.node())
                .map(token -> token.trivia() + token.text())
                .collect(Collectors.joining());
    }
}
