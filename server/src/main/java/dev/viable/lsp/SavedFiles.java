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
            Path path = path(uri).filter(Files::isRegularFile).orElse(null);
            return path == null
                    ? Optional.empty()
                    : Optional.of(Text.of(Decoded.of(Files.readAllBytes(path)).content()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Empty when the URI names no path on this machine. */
    static Optional<Path> path(String uri) {
        try {
            URI parsed = URI.create(uri);
            return "file".equals(parsed.getScheme()) && parsed.getAuthority() == null
                    ? Optional.of(Path.of(parsed))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
