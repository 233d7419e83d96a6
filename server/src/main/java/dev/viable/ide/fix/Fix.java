package dev.viable.ide.fix;

import dev.viable.ide.Prose;
import dev.viable.text.Edit;
import dev.viable.text.Span;
import dev.viable.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A fix that has had its trial.
 *
 * @param title with the measured effect
 * @param edits in text order; none when it is disabled
 * @param disabled the reason why it cannot be applied
 * @param effect on conflicts
 */
public record Fix(
        String id, Kind kind, String title, Span anchor, List<Edit> edits, Optional<String> disabled, Effect effect) {
    /** Where an editor lists it. */
    public enum Kind {
        QUICK_FIX,
        REWRITE,
        EXTRACT,
        INLINE
    }

    /**
     * What a fix does to the conflicts, counted as {@code %expect} and {@code %expect-rr} count them.
     *
     * @param shiftReduce the count afterwards
     * @param reduceReduce the count afterwards
     */
    public record Effect(int cleared, int added, int shiftReduce, int reduceReduce) {
        /** Such as " (clears 12 conflicts)"; empty when nothing changes. */
        String suffix(boolean recounted) {
            List<String> parts = new ArrayList<>();
            if (cleared > 0) {
                parts.add("clears " + Prose.count(cleared, "conflict"));
            }
            if (added > 0) {
                parts.add("adds " + (cleared > 0 ? Integer.toString(added) : Prose.count(added, "conflict")));
            }
            if (recounted) {
                parts.add("updates the expected count");
            }
            return parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")";
        }
    }

    /** The text with this fix applied. */
    public String applyTo(Text text) {
        return Edit.applyAll(text.content(), edits);
    }
}
