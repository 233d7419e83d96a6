package dev.viable.dialect.registry;

import dev.viable.dialect.Dialect;
import dev.viable.dialect.bison.BisonDialect;
import dev.viable.text.Text;
import java.util.List;

/** The dialects that there are. This is the only code that names them. */
public final class Dialects {
    private static final Dialect BISON = new BisonDialect();

    private static final List<String> EXTENSIONS = List.of(".y", ".yy", ".ypp", ".yacc");

    private Dialects() {}

    /** Whether a file's name says that it holds a grammar. */
    public static boolean isGrammarFile(String fileName) {
        return EXTENSIONS.stream().anyMatch(fileName::endsWith);
    }

    public static List<Dialect> all() {
        return List.of(BISON);
    }

    /** The dialect of a file, from its name and content. */
    public static Dialect detect(String fileName, Text text) {
        return BISON;
    }
}
