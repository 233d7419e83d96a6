package dev.viable.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viable.testing.FixCase;
import dev.viable.testing.Fixtures;
import org.junit.jupiter.api.Test;

class SwitchToIelrTest {
    private final String text = Fixtures.read("conflicts/merged-states.y");

    @Test
    void clearsMergedStates() {
        String after = FixCase.of(text).after("Switch to IELR(1) (clears 2 conflicts)");
        assertThat(after).isEqualTo(text.replace("%%", "%define lr.type ielr\n%%"));
        Parses.assertBisonFindsNoConflict(after);
    }

    @Test
    void replacesTheFilesChoice() {
        assertThat(FixCase.of("%define lr.type lalr\n" + text).after("IELR"))
                .isEqualTo("%define lr.type ielr\n" + text);
    }

    @Test
    void isNoCureForAnAmbiguity() {
        assertThat(FixCase.of("%%\ns: a | b ;\na: 'x' ;\nb: 'x' ;").titles())
                .noneMatch(title -> title.contains("IELR"));
    }
}
