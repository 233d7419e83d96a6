package dev.viable.lsp;

import dev.viable.ide.convert.Conversion;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Answers {@code viable/convert}. */
public final class ConvertHandler {
    /** A document, and the name of the dialect that it is wanted in. */
    public record Params(TextDocumentIdentifier textDocument, String to) {}

    private ConvertHandler() {}

    static CompletableFuture<@Nullable Conversion> convert(Session session, Params params) {
        return session.withSnapshot(params.textDocument().getUri(), snapshot -> {
            if (snapshot.isStale() || !Conversion.isPossible(snapshot.model())) {
                throw Workers.error(
                        ResponseErrorCode.RequestFailed, "The grammar cannot be converted while it has errors.");
            }
            return Optional.of(Conversion.of(snapshot.model(), params.to())
                    .orElseThrow(() -> Workers.error(
                            ResponseErrorCode.InvalidParams, "There is no dialect " + params.to() + ".")));
        });
    }
}
