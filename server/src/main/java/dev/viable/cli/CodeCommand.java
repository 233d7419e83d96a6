package dev.viable.cli;

import dev.viable.dialect.Code;
import dev.viable.dialect.NearestName;
import dev.viable.project.Manual;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "code", description = "Prints what a diagnostic code means, with an example and its cure.")
final class CodeCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "CODE", description = "Such as shift-reduce.")
    String id = "";

    @Override
    public Integer call() throws BadCallException {
        List<String> ids = Arrays.stream(Code.values()).map(Code::id).toList();
        Code code = Code.byId(id)
                .orElseThrow(
                        () -> new BadCallException("there is no code \"" + id + "\"." + NearestName.hint(id, ids)));
        Objects.requireNonNull(spec).commandLine().getOut().println(Manual.entry(code));
        return Cli.OK;
    }
}
