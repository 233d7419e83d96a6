package dev.viable.ide;

import dev.viable.dialect.Code;
import dev.viable.dialect.Diagnostic;
import dev.viable.dialect.Source;
import dev.viable.text.Edit;
import dev.viable.text.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user sees of one version. While the text has errors, the findings are those of the last version without any,
 * in their moved places, so that a half-typed rule sets off no flood.
 */
public final class Snapshot {
    private final Document document;
    private final Settings settings;
    private final Model model;
    private final boolean stale;

    /** The edits from the model's text to the document's. */
    private final List<Edit> drift;

    private final List<Diagnostic> findings;

    private Snapshot(
            Document document,
            Settings settings,
            Model model,
            boolean stale,
            List<Edit> drift,
            List<Diagnostic> findings) {
        this.document = document;
        this.settings = settings;
        this.model = model;
        this.stale = stale;
        this.drift = drift;
        this.findings = findings;
    }

    /** The first snapshot of a file. If it has errors, the findings come from what can be read. */
    public static Snapshot of(Document document, Settings settings) {
        return analyse(document, settings, null);
    }

    /** The snapshot of a later version, given the edits that led to it. */
    public Snapshot next(Document later, List<Edit> edits, Settings laterSettings) {
        // Once most of the text has been replaced, the old findings are about another grammar.
        boolean related = edits.stream()
                .allMatch(edit -> 2 * edit.span().length() <= document.text().length());
        if (later.source().complete() || !model.source().complete() || !related) {
            return analyse(later, laterSettings, model.analysis());
        }
        List<Diagnostic> moved = findings;
        for (Edit edit : edits) {
            moved = moved.stream()
                    .map(finding -> finding.moved(edit))
                    .filter(Objects::nonNull)
                    .toList();
        }
        return new Snapshot(
                later,
                laterSettings,
                model,
                true,
                Stream.concat(drift.stream(), edits.stream()).toList(),
                moved);
    }

    private static Snapshot analyse(Document document, Settings settings, @Nullable Analysis earlier) {
        Source source = document.source();
        var model = new Model(document, Analysis.of(source.grammar(), settings.options(source), earlier));
        return new Snapshot(document, settings, model, false, List.of(), Findings.of(model));
    }

    /** This snapshot with the findings that take too long to wait for. A stale one keeps those that it has. */
    public Snapshot withSlowFindings() {
        List<Diagnostic> slow = stale || !settings.shows(Code.MERGED_PRECEDENCE) ? List.of() : MergeFindings.of(model);
        if (findings.containsAll(slow)) {
            return this;
        }
        List<Diagnostic> all = Stream.concat(findings.stream(), slow.stream()).toList();
        return new Snapshot(document, settings, model, stale, drift, all);
    }

    public Document document() {
        return document;
    }

    /** The version that the findings come from. */
    public Model model() {
        return model;
    }

    /** Whether the model is that of an earlier version. */
    public boolean isStale() {
        return stale;
    }

    /** The reader's problems and the findings, in text order, with the severities that the user chose. */
    public List<Diagnostic> diagnostics() {
        return Stream.concat(document.source().problems().stream(), findings.stream())
                .flatMap(diagnostic -> settings.apply(diagnostic).stream())
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().start()))
                .toList();
    }

    /** The offset in the model's text of an offset in the document; -1 in text that was typed since. */
    public int toModel(int offset) {
        int earlier = offset;
        for (int i = drift.size() - 1; i >= 0 && earlier >= 0; i--) {
            earlier = drift.get(i).moveBack(earlier);
        }
        return earlier;
    }

    /** Where a span of the model's text is now; a span that was deleted gives the place of the deletion. */
    public Span fromModel(Span span) {
        Span now = span;
        for (Edit edit : drift) {
            now = Objects.requireNonNullElse(edit.move(now), Span.at(edit.span().start()));
        }
        return now;
    }

    /** The line, counted from 0, on which a span of the model's text is now. */
    public int lineOf(Span span) {
        return document.text().line(fromModel(span).start());
    }
}
