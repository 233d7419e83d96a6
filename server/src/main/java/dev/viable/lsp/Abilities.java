package dev.viable.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/** What the client has announced that it can do. */
record Abilities(boolean markdownHovers) {
    static Abilities of(ClientCapabilities capabilities) {
        Optional<TextDocumentClientCapabilities> text = Optional.ofNullable(capabilities.getTextDocument());
        return new Abilities(text.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .map(formats -> formats.contains(MarkupKind.MARKDOWN))
                .orElse(false));
    }
}
