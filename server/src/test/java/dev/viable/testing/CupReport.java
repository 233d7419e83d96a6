package dev.viable.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What Debian's {@code cup} says of a grammar.
 *
 * @param states -1 when it rejects the file
 * @param count the number that {@code -expect} must name
 * @param conflicts each as a token and a rule that can be reduced on it, such as {@code ELSE: s ::= IF s}
 * @param actions a line for each state, with its shifts and reductions; sorted, since CUP numbers states by chance
 */
public record CupReport(int states, int count, Set<String> conflicts, List<String> actions, String output) {
    private static final Path JAR = Path.of("/usr/share/java/cup.jar");
    private static final Pattern CONFLICT = Pattern.compile(
            "(Shift|Reduce)/Reduce conflict found in state #\\d+\\n  between (.*?) *\\(\\*\\) *\\n(?:  and     (.*?) *\\(\\*\\).*\\n)+  under symbols?:? \\{?([^}\\n]*)");
    private static final Pattern ACTION = Pattern.compile("\\[term (\\d+):(SHIFT|REDUCE)\\(\\D*(\\d+)\\)]");

    /** Runs CUP on each grammar, all in one other JVM. Skips the test when CUP is missing, or fails it under CI. */
    public static List<CupReport> of(List<String> grammars) {
        Tools.require("cup");
        assumeTrue(Files.exists(JAR), JAR + " is missing");
        return Tools.inTemporaryFolder(folder -> {
            for (int i = 0; i < grammars.size(); i++) {
                Files.writeString(folder.resolve(i + ".cup"), grammars.get(i));
            }
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            String classes = Path.of(CupBatch.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
            List<CupReport> reports = new ArrayList<>();
            // CUP ends the JVM when it rejects a file, and then the rest get another.
            while (reports.size() < grammars.size()) {
                Tools.Result result = Tools.run(
                        folder,
                        "",
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        classes,
                        CupBatch.class.getName(),
                        JAR.toString(),
                        "" + reports.size(),
                        "" + grammars.size());
                String[] outputs = result.output().split(CupBatch.DONE, -1);
                Arrays.stream(outputs, 0, outputs.length - 1)
                        .map(CupReport::read)
                        .forEach(reports::add);
                if (result.status() != 0) {
                    reports.add(new CupReport(-1, 0, Set.of(), List.of(), outputs[outputs.length - 1]));
                }
            }
            return reports;
        });
    }

    private static CupReport read(String output) {
        Set<String> conflicts = new TreeSet<>();
        CONFLICT.matcher(output).results().forEach(found -> {
            for (String token : found.group(4).split(", ", -1)) {
                conflicts.add(token + ": " + found.group(2));
                if (found.group(1).equals("Reduce")) {
                    conflicts.add(token + ": " + found.group(3));
                }
            }
        });
        List<String> tokens = numbered(between(output, "===== Terminals", "===== Non terminals"), "\\[\\d+](\\S+)");
        List<String> rules = numbered(between(output, "===== Productions", "ACTION_TABLE"), "\\[\\d+] (.*\\S)");
        List<String> actions = Arrays.stream(
                        between(output, "ACTION_TABLE", "REDUCE_TABLE").split("From state", -1))
                .skip(1)
                .map(state -> ACTION.matcher(state)
                        .results()
                        .map(action -> tokens.get(Integer.parseInt(action.group(1))) + ": "
                                + (action.group(2).equals("SHIFT")
                                        ? "shift"
                                        : rules.get(Integer.parseInt(action.group(3)))))
                        .filter(action -> !action.contains("$START"))
                        .sorted()
                        .collect(Collectors.joining(", ")))
                .sorted()
                .toList();
        return new CupReport(
                number(output, "(\\d+) unique parse states"),
                number(output, "(\\d+) conflicts? detected"),
                conflicts,
                actions,
                output);
    }

    private static String between(String output, String from, String to) {
        return output.substring(output.indexOf(from), output.indexOf(to));
    }

    private static List<String> numbered(String text, String entry) {
        return Pattern.compile(entry)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static int number(String output, String phrase) {
        return Integer.parseInt(numbered(output, phrase).get(0));
    }
}
