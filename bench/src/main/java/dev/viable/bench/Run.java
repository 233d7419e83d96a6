package dev.viable.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A whole process, run to its end or to a cap. */
record Run(int status, String out, String err, Timing timing) {
    /** Java cannot ask what CPU time a finished child took, but a shell can. */
    private static final String TIMED = "\"$@\"; status=$?; times >\"$0\"; exit $status";

    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

    /** Runs a command, and leaves its output in files whose names begin with {@code log}. */
    static Run of(List<String> command, long capSeconds, Path log) throws IOException, InterruptedException {
        Path out = Path.of(log + ".out");
        Path err = Path.of(log + ".err");
        Path times = Path.of(log + ".times");
        List<String> timed = new ArrayList<>(List.of("bash", "-c", TIMED, times.toString()));
        timed.addAll(command);
        var builder = new ProcessBuilder(timed).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().remove("LANGUAGE");

        long start = System.nanoTime();
        Process shell = builder.start();
        boolean capped = !shell.waitFor(capSeconds, TimeUnit.SECONDS);
        double wall = (System.nanoTime() - start) / 1e9;
        if (capped) {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
        }
        int status = shell.waitFor();
        return new Run(status, read(out), read(err), new Timing(wall, childSeconds(read(times)), capped));
    }

    /** Reads a file that may end in the middle of a character. */
    static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    /** The second line that {@code times} prints holds the children's user and system time. */
    private static double childSeconds(String times) {
        Matcher time = MINUTES_AND_SECONDS.matcher(times.substring(times.indexOf('\n')));
        double seconds = 0;
        while (time.find()) {
            seconds += 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2));
        }
        return seconds;
    }
}
