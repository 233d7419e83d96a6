package dev.viable.lsp;

import dev.viable.ide.Hover;
import dev.viable.ide.PageFormat;
import dev.viable.text.Text;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** Answers {@code textDocument/hover}. */
final class HoverHandler {
    private HoverHandler() {}

    static CompletableFuture<org.eclipse.lsp4j.@Nullable Hover> hover(Session session, HoverParams params) {
        String uri = params.getTextDocument().getUri();
        return session.withSnapshot(uri, snapshot -> {
            Text text = snapshot.document().text();
            return Hover.at(snapshot, Positions.offset(text, params.getPosition()))
                    .map(hover -> {
                        MarkupContent content = session.abilities().markdownHovers()
                                ? new MarkupContent(
                                        MarkupKind.MARKDOWN,
                                        PageFormat.markdown(
                                                        uri,
                                                        snapshot::lineOf,
                                                        conflict -> ExplainHandler.link(
                                                                session, uri, snapshot.model(), conflict))
                                                .write(hover.page()))
                                : new MarkupContent(
                                        MarkupKind.PLAINTEXT,
                                        PageFormat.plain(snapshot::lineOf).write(hover.page()));
                        return new org.eclipse.lsp4j.Hover(content, Positions.range(text, hover.span()));
                    });
        });
    }
}
