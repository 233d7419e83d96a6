package dev.viable.lsp;

import dev.viable.ide.Snapshot;
import dev.viable.ide.fix.Fix;
import dev.viable.ide.fix.Fixes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An analysed version of an open document.
 *
 * @param version the client's number for it
 * @param listed the fixes that have been shown to the client, by the key that it hands back to resolve one
 */
record Revision(int version, Snapshot snapshot, Fixes fixes, Map<String, Fix> listed) {
    Revision(int version, Snapshot snapshot) {
        this(version, snapshot, new Fixes(snapshot), new ConcurrentHashMap<>());
    }

    /** The same version with more findings. */
    Revision with(Snapshot fuller) {
        return new Revision(version, fuller, new Fixes(fuller), listed);
    }
}
