package dev.viable.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viable.testing.FixCase;
import dev.viable.testing.Fixtures;
import dev.viable.testing.RandomGrammars;
import dev.viable.testing.Sentences;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** New rules look like the file's own, and no comment is lost. */
class RewriteLayoutTest {
    private static void check(String title, String before, String after) {
        assertThat(FixCase.of(before).after(title)).isEqualTo(after);
        assertThat(FixCase.of(before.replace("\n", "\r\n")).after(title)).isEqualTo(after.replace("\n", "\r\n"));
    }

    @Test
    void followsTheFilesLayoutAndNames() {
        check("Left-factor", """
                %%
                ifStmt
                \t: 'i' 'x' // short
                \t| 'w'
                \t/* with else */
                \t| 'i' 'x' 'e' // long
                \t;

                other: ifStmt ;
                """, """
                %%
                ifStmt
                \t: 'i' 'x' ifStmtTail
                \t| 'w'
                \t;

                ifStmtTail
                \t: /* empty */ // short
                \t/* with else */
                \t| 'e' // long
                \t;

                other: ifStmt ;
                """);
    }

    @Test
    void keepsActionsInTheirColumnAndNamesApart() {
        check("Left-factor", """
                %token a-b-tail
                %%
                a-b: 'a' 'b'     { f($2); }
                   | 'a' 'c' 'd' { g($3); }
                """, """
                %token a-b-tail
                %%
                a-b: 'a' a-b-tail2
                a-b-tail2: 'b'         { f($1); }
                         | 'c' 'd'     { g($2); }
                """);
    }

    @Test
    void aLineCommentSwallowsNothing() {
        String after = FixCase.of("%%\ns: o 'x' // one\n | 'y' ;\n‸o: 'a' /* two */ | 'b' // three\n ;\n")
                .after("Inline o");
        assertThat(after).contains("// one", "/* two */", "// three");
        assertThat(Sentences.of(Fixtures.snapshot(after).model().grammar(), 3)).hasSize(3);
    }

    @Test
    void removesAnInlinedRuleWithItsType() {
        check(
                "Inline o",
                "%token <n> N\n%type <n> o s\n%%\ns: o 'x' ;\n\n‸o: N ;\n\nt: s ;\n",
                "%token <n> N\n%type <n> s\n%%\ns: N 'x' ;\n\nt: s ;\n");
    }

    @Test
    void keepsARulesPrecedence() {
        assertThat(FixCase.of("%left '+'\n%left '*'\n%%\ne: e '+' e | e '*' e | e '+' e '!' | 'n' ;\n")
                        .after("Left-factor"))
                .contains("e_tail2: /* empty */ %prec '+' | '!' ;");
    }

    @Test
    void saysWhenPrecedenceTakesOver() {
        assertThat(FixCase.of("%left '+'\n%%\ne: e op e | 'n' ;\n‸op: '+' ;\n").titles())
                .contains("Inline op, letting precedence settle new choices (clears 1 conflict)");
    }

    /** The text, read again, has the language that the rewrite promised. */
    @Test
    void randomFilesKeepTheirLanguage() {
        int tried = 0;
        for (int seed = 0; seed < 150; seed++) {
            FixCase at = FixCase.of(RandomGrammars.bisonFile(new Random(seed)));
            for (Fix fix : at.fixes()) {
                if (fix.disabled().isEmpty()
                        && fix.title().matches("(Left-factor|Inline|Share|Run|Make .* left-rec).*")) {
                    String after = fix.applyTo(at.snapshot().document().text());
                    assertThat(Sentences.of(Fixtures.snapshot(after).model().grammar(), 5))
                            .as("%s%n%s", fix.title(), after)
                            .isEqualTo(Sentences.of(at.snapshot().model().grammar(), 5));
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(100);
    }
}
