package dev.viable.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Outside programs that tests compare with. */
public final class Tools {
    /** What a program printed, on both streams, and how it ended. */
    public record Result(int status, String output) {}

    private Tools() {}

    /** Skips the test when the program is missing, or fails it under CI. */
    public static void require(String program) {
        boolean found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        if (!found && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(program + " is not installed");
        }
        assumeTrue(found, program + " is not installed");
    }

    public static Result run(Path folder, String input, String... command) {
        try {
            var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
            builder.environment().put("LC_ALL", "C.UTF-8");
            Process process = builder.start();
            try (OutputStream stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(StandardCharsets.UTF_8));
            }
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.waitFor(), output);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("could not run " + command[0], e);
        }
    }

    /** Work in a folder of its own. */
    public interface InFolder<T> {
        T run(Path folder) throws Exception;
    }

    /** For property tests, which JUnit's temporary folders do not reach. */
    public static <T> T inTemporaryFolder(InFolder<T> work) {
        try {
            Path folder = Files.createTempDirectory("viable");
            try {
                return work.run(folder);
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
