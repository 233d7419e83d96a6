package dev.viable.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Commands that start the server as the extension does: the first time, and later with its archive of classes. */
record Launch(String heap) {
    private static final Path ARCHIVE = Bench.LOGS.resolve("classes.jsa");

    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    List<String> plain() {
        return with();
    }

    List<String> recordingClasses() {
        return with("-Xint", "-Xlog:cds=off:stderr", "-XX:ArchiveClassesAtExit=" + ARCHIVE);
    }

    List<String> sharingClasses() {
        return with("-XX:SharedArchiveFile=" + ARCHIVE);
    }

    private List<String> with(String... options) {
        String shared = "@" + Path.of(Bench.JAR).resolveSibling("../jvm.options");
        List<String> java = List.of(tool("java"), shared, "-Xbootclasspath/a:" + Bench.JAR, "-Xmx" + heap);
        return Stream.of(java, List.of(options), List.of("-jar", Bench.JAR, "lsp"))
                .flatMap(List::stream)
                .toList();
    }
}
