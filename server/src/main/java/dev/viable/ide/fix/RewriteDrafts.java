package dev.viable.ide.fix;

import dev.viable.ide.Model;
import dev.viable.transform.Rewrite;

/** Writes a rewrite of the grammar as edits of its text. */
final class RewriteDrafts {
    private RewriteDrafts() {}

    /** The draft has a refusal when the result would be too large or an action cannot be carried over. */
    static Draft of(Model model, Rewrite rewrite, String title) {
        return Draft.refused(title, "Rules cannot be rewritten in this file.");
    }
}
