package dev.viable.lsp;

import static dev.viable.testing.LspClient.at;
import static dev.viable.testing.LspClient.each;
import static dev.viable.testing.LspClient.json;
import static dev.viable.testing.LspClient.position;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.viable.testing.LspClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationIT {
    private static final String URI = "untitled:g.y";
    private static final String GRAMMAR = "%token N\n%%\ns: item { f($item); } ;\nitem: N\n  | item N ;\n";
    private static final JsonObject DOCUMENT = json("{textDocument: {uri: %s}}", URI);

    private static JsonArray list(LspClient client, String method, JsonObject params) throws IOException {
        return client.request(method, params).getAsJsonArray("result");
    }

    private static JsonObject first(LspClient client, String method, JsonObject params) throws IOException {
        return list(client, method, params).get(0).getAsJsonObject();
    }

    private static JsonObject range(int line, int start, int end) {
        return json("{start: %s, end: %s}", position(line, start), position(line, end));
    }

    private static JsonObject renaming(String name) {
        JsonObject params = at(URI, 3, 0);
        params.addProperty("newName", name);
        return params;
    }

    @Test
    void aPlainClientGetsPlainAnswers() throws IOException {
        try (var client = LspClient.initialized("{}")) {
            client.open(URI, GRAMMAR);
            assertThat(first(client, "textDocument/definition", at(URI, 2, 4)))
                    .isEqualTo(json("{uri: %s, range: %s}", URI, range(3, 0, 4)));
            assertThat(first(client, "textDocument/documentSymbol", DOCUMENT))
                    .isEqualTo(json("{name: 'N', kind: 14, location: {uri: %s, range: %s}}", URI, range(0, 7, 8)));
            assertThat(first(client, "textDocument/foldingRange", DOCUMENT))
                    .isEqualTo(json("{startLine: 3, startCharacter: 4, endLine: 4, endCharacter: 12}"));
            assertThat(each(list(client, "textDocument/documentHighlight", at(URI, 3, 0)), "kind"))
                    .containsExactly("2", "2", "3", "2");
            JsonObject uses = at(URI, 3, 0);
            uses.add("context", json("{includeDeclaration: false}"));
            assertThat(list(client, "textDocument/references", uses)).hasSize(3);
            JsonObject selection = first(
                    client,
                    "textDocument/selectionRange",
                    json("{textDocument: {uri: %s}, positions: [%s]}", URI, position(4, 5)));
            assertThat(selection.getAsJsonObject("parent").get("range")).isEqualTo(range(4, 4, 10));
            JsonObject item = json("{item: %s}", first(client, "textDocument/prepareCallHierarchy", at(URI, 3, 0)));
            assertThat(list(client, "callHierarchy/incomingCalls", item)).hasSize(2);
            assertThat(first(client, "callHierarchy/outgoingCalls", item).getAsJsonArray("fromRanges"))
                    .containsExactly(range(4, 4, 8));
        }
    }

    @Test
    void aCapableClientGetsLinksTreesAndVersions() throws IOException {
        try (var client = LspClient.initialized("""
                {workspace: {workspaceEdit: {documentChanges: true}},
                 textDocument: {definition: {linkSupport: true}, foldingRange: {lineFoldingOnly: true},
                   documentSymbol: {hierarchicalDocumentSymbolSupport: true}, rename: {prepareSupport: true}}}""")) {
            client.open(URI, GRAMMAR);
            client.change(URI, 2, 3, 6, 7, "N N");
            assertThat(first(client, "textDocument/definition", at(URI, 3, 8)).get("originSelectionRange"))
                    .isEqualTo(range(3, 8, 9));
            JsonObject rule =
                    list(client, "textDocument/documentSymbol", DOCUMENT).get(2).getAsJsonObject();
            assertThat(each(rule.getAsJsonArray("children"), "detail")).containsExactly("N N", "item N");
            assertThat(first(client, "textDocument/foldingRange", DOCUMENT))
                    .isEqualTo(json("{startLine: 3, endLine: 4}"));
            assertThat(client.request("textDocument/prepareRename", at(URI, 2, 14))
                            .get("result"))
                    .isEqualTo(json("{range: %s, placeholder: 'item'}", range(2, 13, 17)));
            JsonObject change = client.request("textDocument/rename", renaming("list"))
                    .getAsJsonObject("result")
                    .getAsJsonArray("documentChanges")
                    .get(0)
                    .getAsJsonObject();
            assertThat(change.get("textDocument")).isEqualTo(json("{uri: %s, version: 2}", URI));
            assertThat(change.getAsJsonArray("edits")).hasSize(4);
            assertThat(client.request("textDocument/rename", renaming("N")).get("error"))
                    .isEqualTo(json("{code: -32803, message: 'There is already a symbol N, on line 1.'}"));
        }
    }

    @Test
    void workspaceSymbolsFollowFilesEditorsAndFolders(@TempDir Path root) throws IOException {
        Path file = Files.createDirectory(root.resolve("a b")).resolve("g.y");
        Files.writeString(file, "%% my_rule: rule; rule: 'a'; other: 'b';");
        Files.writeString(Files.createDirectory(root.resolve(".hidden")).resolve("g.y"), "%% rule1: 'a';");
        Files.writeString(root.resolve("g.txt"), "%% rule2: 'a';");
        JsonObject folder = json("{uri: %s, name: 'root'}", root.toUri().toString());
        JsonObject query = json("{query: 'rule'}");
        try (var client = new LspClient()) {
            client.request("initialize", json("{capabilities: {}, workspaceFolders: [%s]}", folder));
            assertThat(each(list(client, "workspace/symbol", query), "name")).containsExactly("rule", "my_rule");
            Files.writeString(file, "%% saved_rule: 'a';");
            assertThat(each(list(client, "workspace/symbol", query), "name")).containsExactly("saved_rule");
            String uri = file.toUri().toString();
            client.open(uri, "%% open_rule: 'a';");
            assertThat(each(list(client, "workspace/symbol", query), "name")).containsExactly("open_rule");
            client.send("textDocument/didClose", json("{textDocument: {uri: %s}}", uri));
            client.send("workspace/didChangeWorkspaceFolders", json("{event: {added: [], removed: [%s]}}", folder));
            assertThat(list(client, "workspace/symbol", query)).isEmpty();
        }
    }
}
