package dev.viable.cli;

import com.google.gson.stream.JsonWriter;
import dev.viable.ide.Snapshot;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Prints the rules, sets, states and tables, with the generator's numbers.")
final class ReportCommand extends GrammarCommand {
    @Parameters(paramLabel = "FILE", description = "The grammar file.")
    String name = "";

    @Override
    int run() throws BadCallException, IOException {
        GrammarFile file = read(name);
        Snapshot snapshot = analyse(file);
        if (format == Format.JSON) {
            new JsonReport(snapshot.model(), new JsonWriter(out())).write(name);
            out().print('\n');
        } else {
            new TextReport(snapshot.model(), out()).write();
        }
        return reportErrors(file, snapshot);
    }
}
