package dev.viable.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.viable.cli.Cli;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this process. */
public record CliRun(int status, String out, String err) {
    public static CliRun of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Cli.run(words, () -> -1, new PrintWriter(out), new PrintWriter(err));
        return new CliRun(status, out.toString(), err.toString());
    }

    public JsonObject json() {
        assertThat(out).hasLineCount(1);
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
