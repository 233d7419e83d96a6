package dev.viable.lsp;

import dev.viable.ide.Document;
import dev.viable.text.Text;

/** A version of an open document, analysed or not. */
record Current(String uri, int version, Document document) {
    Text text() {
        return document.text();
    }
}
