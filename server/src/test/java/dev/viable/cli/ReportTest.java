package dev.viable.cli;

import static dev.viable.testing.LspClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.viable.testing.CliRun;
import dev.viable.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    /** Its tokens hold what has a meaning in Markdown, HTML or DOT. */
    private static final String MARKUP = """
            %token B "<b>" Q "q\\"&amp;"
            %%
            e: e '*' e | e "<b>" | '`' '\\\\' | '|' | "q\\"&amp;" ;
            """;

    @TempDir
    Path folder;

    private CliRun report(String grammar, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("g.y"), grammar);
        return CliRun.of(
                Stream.concat(Stream.of("report", file), Stream.of(options)).toArray());
    }

    @Test
    void classifyAddsClassesToJsonAndWitnessesToText() throws IOException {
        String grammar = Fixtures.read("textbook/expression.y");
        assertThat(report(grammar, "--format", "json", "--classify").json().get("classes"))
                .isEqualTo(json("{ll1: false, lr0: false, slr: true, lalr: true, lr1: true}"));
        assertThat(report(grammar, "--format", "json").json().has("classes")).isFalse();
        assertThat(report(grammar, "--classify").out()).contains("predicts both");
        assertThat(report(grammar).out()).contains("SLR(1)   yes").doesNotContain("predicts both");
    }

    @Test
    void jsonHasTheTargetsTable() throws IOException {
        String grammar = "%token A B\n%%\ns: o B | A ;\no: %empty | A ;\n";
        JsonObject topDown =
                report(grammar, "--format", "json", "--algorithm", "ll1").json();
        assertThat(topDown.get("table")).isEqualTo(json("{s: {A: [1, 2], B: [1]}, o: {A: [4], B: [3]}}"));
        assertThat(topDown.getAsJsonArray("predict").get(3).toString()).isEqualTo("[\"B\"]");
        assertThat(report(grammar, "--format", "json", "--algorithm", "lr0").out())
                .contains("{\"rule\":3,\"lookaheads\":[\"$end\",\"A\",\"B\"]}");
        assertThat(report(grammar, "--algorithm", "ll1").out())
                .containsSubsequence("FIRST/FIRST conflict on A", "PREDICT A B", "LL(1) table", "1/2");
    }

    @Test
    void markdownKeepsTokensAsText() throws IOException {
        String page = report(MARKUP, "--format", "markdown").out();
        assertThat(page)
                .contains("conflicts on \"\\<b\\>\" '\\*'", "| `` '`' `` |", "| '\\|' |", "| `'\\\\'` |", "**s");
        assertThat(page.replaceAll("(?s)```text.*?\n```|`[^`\n]*`", "")).doesNotContain("<b>");
    }

    @Test
    void htmlIsOnePageThatKeepsTokensAsText() throws IOException {
        assertThat(report(MARKUP, "--format", "html").out())
                .contains("\"&lt;b&gt;\"", "&amp;amp;", "<svg", "<td class=\"conflict\">")
                .doesNotContain("<b>", "<script", "href=", "src=", "url(")
                .endsWith("</html>\n");
    }

    @Test
    void dotKeepsTokensAsText() throws IOException {
        assertThat(report(MARKUP, "--format", "dot").out())
                .startsWith("digraph")
                .contains(
                        "[label=\"\\\"q\\\\\\\"&amp;amp;\\\"\"]",
                        "[label=\"'\\\\\\\\'\"]",
                        "[label=\"'*'\", color=red");
    }

    @Test
    void aGrammarWithoutATableGetsItsErrorInEachFormat() throws IOException {
        for (String format : List.of("text", "json", "markdown", "dot", "html")) {
            CliRun run = report("%%\ns: s ;\n", "--format", format, "--classify");
            assertThat(run.status()).as(format).isEqualTo(1);
            assertThat(run.err()).as(format).contains("error:").doesNotContain("Exception");
        }
    }
}
