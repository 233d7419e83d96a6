package dev.viable;

import dev.viable.cli.Cli;
import dev.viable.lsp.StdioServer;
import java.util.List;

/** The jar's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        List<String> words = List.of(args);
        // Editors start the server this way, and need not wait for the option parser to load.
        boolean server = words.equals(List.of("lsp")) || words.equals(List.of("lsp", "--stdio"));
        System.exit(server ? StdioServer.run() : Cli.run(args, StdioServer::run));
    }
}
