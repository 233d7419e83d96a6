package dev.viable.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Times `explain` beside `bison -Wcex`, one process at a time. Exits with 1 if a run fails, if"
                + " two runs differ, or if Bison proves an ambiguity that Viable does not.")
final class ExplainBench implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE_OR_FOLDER", description = "Bison grammars, named *.y or *.yy.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--cap", paramLabel = "SECONDS", description = "Stops each run of Bison after this long.")
    long cap = Long.MAX_VALUE;

    @Option(names = "--no-bison", description = "Measures Viable alone.")
    boolean noBison;

    private int faults;
    private int runs;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<Path, List<Path>> groups = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Path> files = grammarsIn(path);
            if (files.isEmpty()) {
                System.err.println(path + ": no grammar there");
                return 2;
            }
            groups.put(path, files);
        }
        Files.createDirectories(Bench.LOGS);
        Map<Path, Run> bison = new LinkedHashMap<>();
        if (!noBison) {
            for (Path file : groups.values().stream().flatMap(List::stream).toList()) {
                System.err.println("Running Bison on " + file);
                bison.put(file, bison(file, "-fsyntax-only", "-Wcex"));
            }
        }
        for (var group : groups.entrySet()) {
            measure(group.getKey(), group.getValue(), bison);
        }
        System.out.println(
                faults > 0
                        ? faults + " faults."
                        : "Both runs gave the same answers"
                                + (noBison ? "." : ", with a proof wherever Bison has one."));
        return faults > 0 ? 1 : 0;
    }

    private static List<Path> grammarsIn(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return Files.exists(path) ? List.of(path) : List.of();
        }
        try (Stream<Path> files = Files.walk(path)) {
            return files.filter(file -> file.toString().matches(".*\\.yy?"))
                    .sorted()
                    .toList();
        }
    }

    /** Explains each file in a process of its own, then all again in one process, which must print the same. */
    private void measure(Path name, List<Path> files, Map<Path, Run> bison) throws IOException, InterruptedException {
        Tally total = Tally.EMPTY;
        var outputs = new StringBuilder();
        for (Path file : files) {
            Run run = viable(List.of(file));
            outputs.append(run.out());
            if (run.status() > 1 || !run.out().endsWith("}\n")) {
                fault(file, "Viable failed: " + run.err().lines().findFirst().orElse(""));
                continue;
            }
            Tally tally = compare(file, run, bison.get(file));
            System.out.println(file.getFileName() + ": " + tally);
            total = total.plus(tally);
        }
        Run again = viable(files);
        if (files.size() > 1) {
            System.out.println(name + ", a process for each of " + files.size() + " files: " + total);
            System.out.println(name + ", Viable in one process for all files: " + total.compare(again.timing()));
        }
        if (!again.out().contentEquals(outputs)) {
            fault(name, "the second run gave other answers");
        }
    }

    private Tally compare(Path file, Run viable, @Nullable Run bison) throws IOException, InterruptedException {
        List<Answer> answers = Answer.parse(viable.out());
        if (bison == null) {
            return Tally.of(Timing.ZERO, viable.timing(), answers, 0);
        }
        // Status 1 also means a conflict count other than the expected one, which does not stop the search.
        if (!bison.timing().capped() && bison.status() != 0 && !bison.err().contains("/reduce conflict")) {
            fault(file, "Bison failed: " + bison.err().lines().findFirst().orElse(""));
        }
        List<BisonProof> proofs = BisonProof.parse(bison.err());
        List<BisonProof> doubtful = unmatched(proofs, answers);
        if (!doubtful.isEmpty()) {
            settle(file, doubtful, answers);
        }
        return Tally.of(bison.timing(), viable.timing(), answers, proofs.size());
    }

    /** Finds out which states the doubtful proofs belong to. That takes Bison's report, and so its whole search again. */
    private void settle(Path file, List<BisonProof> doubtful, List<Answer> answers)
            throws IOException, InterruptedException {
        Path report = Bench.LOGS.resolve(file.getFileName() + ".output");
        Files.deleteIfExists(report);
        Run run = bison(file, "--report=counterexamples", "--report-file=" + report, "--output=" + report + ".c");
        if (run.timing().capped() || !Files.exists(report)) {
            doubtful.forEach(proof -> fault(file, "no report of Bison's to place its proof on " + proof.token()));
            return;
        }
        for (BisonProof proof : unmatched(BisonProof.parse(Run.read(report)), answers)) {
            fault(file, "only Bison proves state " + proof.state().orElseThrow() + " ambiguous on " + proof.token());
        }
    }

    private static List<BisonProof> unmatched(List<BisonProof> proofs, List<Answer> answers) {
        return proofs.stream().filter(proof -> !proof.isMatchedBy(answers)).toList();
    }

    private Run bison(Path file, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("bison"));
        command.addAll(List.of(options));
        command.addAll(List.of("--", file.toString()));
        return Run.of(command, cap, log(file, "bison"));
    }

    private Run viable(List<Path> files) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-Xmx512m", "-jar", Bench.JAR, "explain", "--format", "json", "--"));
        files.forEach(file -> command.add(file.toString()));
        return Run.of(command, Long.MAX_VALUE, log(files.get(0), "viable"));
    }

    private Path log(Path file, String program) {
        return Bench.LOGS.resolve(++runs + "-" + file.getFileName() + "." + program);
    }

    private void fault(Path path, String message) {
        faults++;
        System.out.println("FAULT " + path + ": " + message);
    }
}
