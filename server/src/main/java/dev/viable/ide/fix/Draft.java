package dev.viable.ide.fix;

import dev.viable.ide.Model;
import dev.viable.text.Edit;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One way to carry out a proposal.
 *
 * @param title plain text, without the effect on conflicts, which the trial adds
 * @param edits all against the current text, and not overlapping
 * @param refusal why they must not be applied. With edits, the trial still decides whether this would have been a cure, so
 *     that it is shown, disabled, only where it would help.
 * @param check what must hold of the result besides, such as that no decision of precedence has changed
 */
record Draft(String title, List<Edit> edits, Optional<String> refusal, Predicate<Model> check) {
    static Draft of(String title, List<Edit> edits) {
        return new Draft(title, edits, Optional.empty(), result -> true);
    }

    static Draft refused(String title, String reason) {
        return of(title, List.of()).refusing(reason);
    }

    Draft refusing(String reason) {
        return new Draft(title, edits, Optional.of(reason), check);
    }

    Draft checking(Predicate<Model> condition) {
        return new Draft(title, edits, refusal, check.and(condition));
    }
}
