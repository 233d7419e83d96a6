package dev.viable.cli;

import dev.viable.dialect.registry.Dialects;
import dev.viable.ide.Document;
import dev.viable.ide.Settings;
import dev.viable.ide.Snapshot;
import dev.viable.text.Decoded;
import dev.viable.text.Text;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A grammar file as read from disk, under the name that the user gave. */
record GrammarFile(String name, Decoded decoded) {
    static GrammarFile read(String name) throws BadCallException {
        try {
            Path path = Path.of(name);
            if (Files.isDirectory(path)) {
                throw new BadCallException(name + ": is a folder, not a file");
            }
            return new GrammarFile(name, Decoded.of(Files.readAllBytes(path)));
        } catch (NoSuchFileException e) {
            throw new BadCallException(name + ": no such file");
        } catch (AccessDeniedException e) {
            throw new BadCallException(name + ": permission denied");
        } catch (IOException | InvalidPathException e) {
            throw new BadCallException(name + ": cannot be read: " + e.getMessage());
        }
    }

    Snapshot analyse(Settings settings) {
        Text text = Text.of(decoded.content());
        return Snapshot.of(Document.of(Dialects.detect(name, text), text), settings);
    }
}
