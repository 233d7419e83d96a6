package dev.viable.testing;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** A program that runs CUP on numbered files. CUP keeps static state, so each file gets its classes afresh. */
public final class CupBatch {
    static final String DONE = "=== done ===";

    private CupBatch() {}

    /** The arguments are CUP's jar, the first number, and the one after the last. */
    public static void main(String[] arguments) throws Exception {
        URL[] jar = {Path.of(arguments[0]).toUri().toURL()};
        for (int i = Integer.parseInt(arguments[1]); i < Integer.parseInt(arguments[2]); i++) {
            try (var loader = new URLClassLoader(jar, null)) {
                Object options = new String[] {"-expect", "1000000", "-dump_grammar", "-dump_tables", i + ".cup"};
                loader.loadClass("java_cup.Main")
                        .getMethod("main", String[].class)
                        .invoke(null, options);
            }
            System.err.println(DONE);
        }
    }
}
