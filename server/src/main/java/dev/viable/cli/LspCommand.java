package dev.viable.cli;

import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Runs the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final IntSupplier server;

    @Option(names = "--stdio", description = "Changes nothing; many editors pass it.")
    boolean stdio;

    @Option(names = "--clientProcessId", hidden = true)
    @Nullable
    String clientProcessId;

    LspCommand(IntSupplier server) {
        this.server = server;
    }

    @Override
    public Integer call() {
        return server.getAsInt();
    }
}
