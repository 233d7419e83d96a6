package dev.viable.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The packaged jar, for the tests named *IT. */
public final class Jar {
    private Jar() {}

    public static String path() {
        return Path.of("target", "viable.jar").toAbsolutePath().toString();
    }

    public static List<String> command(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        return Stream.concat(Stream.of(java, "-Xmx512m", "-XX:+UseSerialGC", "-jar", path()), Stream.of(arguments))
                .toList();
    }
}
