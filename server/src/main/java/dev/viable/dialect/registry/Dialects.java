package dev.viable.dialect.registry;

import dev.viable.dialect.Dialect;
import dev.viable.dialect.bison.BisonDialect;
import dev.viable.text.Text;

/** The dialects that there are. This is the only code that names them. */
public final class Dialects {
    private static final Dialect BISON = new BisonDialect();

    private Dialects() {}

    /** The dialect of a file, from its name and content. */
    public static Dialect detect(String fileName, Text text) {
        return BISON;
    }
}
