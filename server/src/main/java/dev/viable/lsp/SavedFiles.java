package dev.viable.lsp;

import dev.viable.text.Decoded;
import dev.viable.text.Text;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads what is on disk behind an open document. */
final class SavedFiles {
    private SavedFiles() {}

    /** Empty when the document is no regular file on this machine, or cannot be read. */
    static Optional<Text> read(String uri) {
        try {
            URI parsed = URI.create(uri);
            if (!"file".equals(parsed.getScheme())
                    || parsed.getAuthority() != null
                    || !Files.isRegularFile(Path.of(parsed))) {
                return Optional.empty();
            }
            return Optional.of(
                    Text.of(Decoded.of(Files.readAllBytes(Path.of(parsed))).content()));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
