package dev.viable.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viable.testing.FixCase;
import dev.viable.testing.Fixtures;
import org.junit.jupiter.api.Test;

class BindDanglingElseTest {
    private static String bound(String text) {
        String after = FixCase.of(text).after("Bind ELSE to the nearest IF (clears 1 conflict)");
        Parses.assertBisonFindsNoConflict(after);
        return after;
    }

    @Test
    void staysWithinPosix() {
        String text = Fixtures.read("conflicts/dangling-else.y");
        assertThat(bound(text)).isEqualTo(text.replace("%%", "%nonassoc THEN\n%nonassoc ELSE\n%%"));
        assertThat(Parses.grouped(bound(text), "IF TEST THEN IF TEST THEN OTHER ELSE OTHER"))
                .isEqualTo("IF TEST THEN (IF TEST THEN OTHER ELSE OTHER)");
    }

    @Test
    void leavesBracketsWithoutPrecedence() {
        assertThat(bound("%token IF ELSE N\n%%\ns: IF '(' ')' s { f(); } | IF '(' ')' s ELSE s | N ;"))
                .contains("%nonassoc LOWER_THAN_ELSE\n%nonassoc ELSE\n", "IF '(' ')' s %prec LOWER_THAN_ELSE { f(); }");
    }

    @Test
    void marksAnEmptyShortForm() {
        assertThat(bound("%token IF ELSE N\n%%\ns: IF s rest | N ;\nrest: %empty | ELSE s ;"))
                .contains(
                        "%precedence LOWER_THAN_ELSE\n%precedence ELSE\n",
                        "rest: %empty %prec LOWER_THAN_ELSE | ELSE s ;");
        assertThat(bound("%token IF ELSE N\n%%\ns: IF s rest | N ;\nrest: /* none */\n | ELSE s ;"))
                .contains("rest: /* none */ %prec LOWER_THAN_ELSE\n");
    }
}
