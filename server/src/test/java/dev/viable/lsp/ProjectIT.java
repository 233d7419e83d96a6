package dev.viable.lsp;

import static dev.viable.testing.LspClient.each;
import static dev.viable.testing.LspClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import dev.viable.testing.Jar;
import dev.viable.testing.LspClient;
import dev.viable.testing.Tools;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectIT {
    private static final String CONFLICT = "%%\ne: '-' e | '-' e '!' | 'n' ;\n";

    @TempDir
    Path folder;

    @Test
    void theEditorFollowsTheProjectFileAndLinksEachCodeToItsEntry() throws Exception {
        Path settings =
                Files.writeString(folder.resolve(".viable.json"), "{\"severity\": {\"shift-reduce\": \"error\"}}");
        String uri = folder.resolve("g.y").toUri().toString();
        try (var client =
                LspClient.initialized("{textDocument: {publishDiagnostics: {codeDescriptionSupport: true}}}")) {
            JsonArray found = client.open(uri, CONFLICT);
            assertThat(each(found, "severity")).containsExactly("1", "1");
            String link = found.get(0)
                    .getAsJsonObject()
                    .getAsJsonObject("codeDescription")
                    .get("href")
                    .getAsString();
            assertThat(Path.of(URI.create(link)))
                    .content()
                    .startsWith("# shift-reduce")
                    .contains("Cure:");

            Files.writeString(settings, "{\"severity\": 3}");
            client.send(
                    "workspace/didChangeWatchedFiles",
                    json("{changes: [{uri: %s, type: 2}]}", settings.toUri().toString()));
            assertThat(each(client.diagnostics(uri, 1), "severity")).containsExactly("2", "2");
            assertThat(client.notification("window/showMessage", message -> true)
                            .toString())
                    .contains(".viable.json: severity");
        }
    }

    @Test
    void checkReadsStandardInputUnderAGivenName() {
        Tools.Result run = Tools.run(
                folder,
                CONFLICT,
                Jar.command("check", "--stdin-name", "piped.y", "-").toArray(String[]::new));
        assertThat(run.output()).startsWith("piped.y:2:4: warning: ");
        assertThat(run.status()).isZero();
    }
}
