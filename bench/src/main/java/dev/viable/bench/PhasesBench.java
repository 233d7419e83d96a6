package dev.viable.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "phases", description = "Times each phase of an analysis with JMH.")
final class PhasesBench implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Grammar files. With none, a large one is generated.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws IOException, RunnerException {
        List<Path> chosen = files.isEmpty() ? List.of(KeystrokeBench.generated(1)) : files;
        String[] names = chosen.stream().map(Path::toString).toArray(String[]::new);
        new Runner(new OptionsBuilder()
                        .include(Phases.class.getName())
                        .param("file", names)
                        .build())
                .run();
        return 0;
    }
}
