package dev.viable.cli;

import com.google.gson.JsonObject;
import dev.viable.dialect.Diagnostic;
import dev.viable.ide.Settings;
import dev.viable.ide.Snapshot;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that read grammar files share. */
abstract class GrammarCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output; text by default.")
    Format format = Format.TEXT;

    @Option(
            names = "--severity",
            paramLabel = "CODE=LEVEL",
            description = "Sets a diagnostic code to error, warning, information, hint or off.")
    Map<String, String> severities = new LinkedHashMap<>();

    @Option(
            names = "--algorithm",
            paramLabel = "lalr|ielr|canonical-lr",
            description = "How the tables are built, whatever the file chooses.")
    @Nullable
    String algorithm;

    PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    Settings settings() throws BadCallException {
        var levels = new JsonObject();
        severities.forEach(levels::addProperty);
        var json = new JsonObject();
        json.add("severity", levels);
        json.addProperty("algorithm", algorithm);
        List<String> complaints = new ArrayList<>();
        Settings settings = Settings.DEFAULT.with(json, complaints::add);
        if (!complaints.isEmpty()) {
            throw new BadCallException("--" + complaints.get(0));
        }
        return algorithm == null ? settings : settings.forcingAlgorithm();
    }

    /** A command's work on one file, which gives an exit status. */
    interface FileJob {
        int run(GrammarFile file) throws BadCallException, IOException;
    }

    /** Does a job for each file, going on after one that cannot be read, and returns the worst status. */
    int forEach(List<String> names, FileJob job) throws IOException {
        int status = Cli.OK;
        for (String name : names) {
            try {
                status = Math.max(status, job.run(GrammarFile.read(name)));
            } catch (BadCallException e) {
                err().println("viable: " + e.getMessage());
                status = Cli.BAD_CALL;
            }
        }
        return status;
    }

    static int status(Snapshot snapshot) {
        return snapshot.diagnostics().stream().anyMatch(Diagnostic::isError) ? Cli.GRAMMAR_ERROR : Cli.OK;
    }

    /** Prints the file's errors beside a command's own output, and returns the exit status. */
    int reportErrors(GrammarFile file, Snapshot snapshot) {
        var printer =
                new DiagnosticPrinter(err(), file.name(), snapshot.document().text());
        snapshot.diagnostics().stream().filter(Diagnostic::isError).forEach(printer::print);
        return status(snapshot);
    }
}
