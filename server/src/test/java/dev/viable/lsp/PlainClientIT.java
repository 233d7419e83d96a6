package dev.viable.lsp;

import static dev.viable.testing.LspClient.at;
import static dev.viable.testing.LspClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.viable.testing.LspClient;
import java.io.IOException;
import java.net.URI;
import org.junit.jupiter.api.Test;

/** A client that announces nothing. */
class PlainClientIT {
    private static final String URI = "file:///g.y";

    @Test
    void getsPlainTextAndOnlyTheProtocolsOwnNotifications() throws IOException {
        try (var client = LspClient.initialized("{}")) {
            client.open(URI, "%%\ne: e '+' e | 'n' ;\n");
            JsonObject hover = client.request("textDocument/hover", at(URI, 1, 3))
                    .getAsJsonObject("result")
                    .getAsJsonObject("contents");
            assertThat(hover.get("kind").getAsString()).isEqualTo("plaintext");
            assertThat(hover.get("value").getAsString()).contains("conflict").doesNotContain("```", "**", "](");
            client.request("shutdown", new JsonObject());
            assertThat(client.drain())
                    .noneMatch(message -> message.has("method")
                            && !message.get("method").getAsString().equals("textDocument/publishDiagnostics"));
        }
    }

    @Test
    void getsARangeFormattedWithItsOwnOptions() throws IOException {
        try (var client = LspClient.initialized("{}")) {
            client.open(URI, "%%\na :b;\nb :\n'x';\n");
            JsonObject params = json(
                    "{textDocument: {uri: %s}, options: {tabSize: 8, insertSpaces: false},"
                            + " range: {start: {line: 2, character: 0}, end: {line: 2, character: 1}}}",
                    URI);
            JsonArray edits =
                    client.request("textDocument/rangeFormatting", params).getAsJsonArray("result");
            assertThat(LspClient.each(edits, "newText")).containsExactly("", "\t", "\n");
        }
    }
}
