package dev.viable.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viable.ide.Snapshot;
import dev.viable.ide.fix.Fix;
import dev.viable.ide.fix.Fixes;
import dev.viable.text.Span;
import java.util.List;

/** The fixes at the cursor of a snippet, or in all of it when it has no cursor. */
public record FixCase(Snapshot snapshot, List<Fix> fixes) {
    public static FixCase of(String snippet) {
        return of("g.y", snippet);
    }

    /** Two cursors mark a selection. */
    public static FixCase of(String fileName, String snippet) {
        Snapshot snapshot = Fixtures.snapshot(fileName, snippet);
        int start = snippet.indexOf(Fixtures.CURSOR);
        Span span = start < 0
                ? new Span(0, snippet.length())
                : new Span(start, Math.max(start, snippet.lastIndexOf(Fixtures.CURSOR) - 1));
        return new FixCase(snapshot, new Fixes(snapshot).at(span));
    }

    public List<String> titles() {
        return fixes.stream().map(Fix::title).toList();
    }

    /** The first fix whose title has this part. */
    public Fix fix(String titlePart) {
        assertThat(titles()).anyMatch(title -> title.contains(titlePart), "a title has \"" + titlePart + "\"");
        return fixes.stream()
                .filter(fix -> fix.title().contains(titlePart))
                .findFirst()
                .orElseThrow();
    }

    /** The text after that fix, which must be enabled. */
    public String after(String titlePart) {
        assertThat(fix(titlePart).disabled()).isEmpty();
        return fix(titlePart).applyTo(snapshot.document().text());
    }
}
