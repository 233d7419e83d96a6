package dev.viable.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viable.testing.FixCase;
import dev.viable.testing.Parsers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Parsers built before and after each classic transformation that moves an action print the same. */
class ClassicActionsTest {
    private static List<String> sameOutput(String grammar, String title, String... inputs) {
        FixCase fixes = FixCase.of(Parsers.program(grammar));
        return Parsers.assertSameOutput(fixes.snapshot().document().text().content(), fixes.after(title), inputs);
    }

    @Test
    void aValueIsStillBuiltFromTheLeft() {
        assertThat(sameOutput("""
                        %type <n> sum
                        %%
                        top: sum { printf("=%d", $1); } ;
                        sum: N { printf("first "); }
                           | sum[so_far] '-' N { $$ = $so_far - $3; printf("%d ", $$); }
                           | sum '*' { printf("mid%d ", $1); } N { $$ = $1 * $4; }
                           | sum ';'
                           ;
                        """, "Remove the left recursion", "9-3-2", "7", "8;-5*2;", "4-"))
                .startsWith("first 6 4 =4", "first =7", "first 3 mid3 =6");
    }

    @Test
    void aValueThatNoActionTouchesIsStillHandedUp() {
        assertThat(sameOutput("""
                        %type <n> list
                        %%
                        top: list { printf("%d", $1); } ;
                        list: N | list ',' N ;
                        """, "Remove the left recursion", "1,2,3", "5")).containsExactly("1", "5");
    }

    @Test
    void indirectRecursionCarriesValuesOfDifferentTypes() {
        assertThat(sameOutput("""
                        %type <n> value
                        %type <s> call
                        %%
                        top: value { printf("=%d", $1); } | '!' call { printf("=%s", $2); } ;
                        value: N | call '.' N { printf("%s ", $1); $$ = $3; } ;
                        call: value '(' ')' { $$ = $1 % 2 ? "odd" : "even"; } | call '?' { $$ = $1 + 1; } ;
                        """, "Remove the left recursion of value and call", "1().2()?.3", "!4().5()", "6", "1()"))
                .startsWith("odd ven =3", "even =odd", "=6");
    }

    @Test
    void theValuesOfEmptyRulesAreKept() {
        String grammar = """
                %type <n> sign scale
                %%
                top: sign N scale { printf("%d", $1 * $2 * $3); } ;
                sign: %empty { $$ = 1; } | '-' { $$ = -1; } ;
                scale: %empty { printf("plain "); $$ = 1; } | 'k' { $$ = 1000; } ;
                """;
        assertThat(sameOutput(grammar, "Remove all empty rules", "3", "-3", "3k", "-3k"))
                .containsExactly("plain 3", "plain -3", "3000", "-3000");
        assertThat(sameOutput(grammar + "unused: 'u' { abort(); } ;\n", "Make the grammar proper", "3", "-3k"))
                .containsExactly("plain 3", "-3000");
    }

    @Test
    void theActionsOfAChainOfUnitRulesRunInsideOut() {
        assertThat(sameOutput("""
                        %type <n> outer inner
                        %%
                        top: outer { printf("top%d", $1); } ;
                        outer: inner { printf("outer "); $$ = $1 + 1; } | '-' N { $$ = -$2; } ;
                        inner: N '*' N { printf("inner "); $$ = $1 * $3; } | N ;
                        """, "Remove the unit rules of top", "2*3", "4", "-5"))
                .containsExactly("inner outer top7", "outer top5", "top-5");
    }

    @Test
    void levelsComputeWhatPrecedenceDid() {
        assertThat(sameOutput("""
                        %type <n> e
                        %right '?' ':'
                        %nonassoc '<'
                        %left '+' '-'
                        %precedence NEG
                        %right '^'
                        %precedence '!'
                        %%
                        top: e { printf("%d", $1); } ;
                        e: N
                         | e '?' e ':' e { $$ = $1 ? $3 : $5; }
                         | e '<' e { $$ = $1 < $3; }
                         | e[a] '+' e[b] { $e = $a + $b; printf("@%d-%d ", @a.first_column, @b.last_column); }
                         | e '-' e { $$ = $1 - $3; }
                         | '-' e %prec NEG { $$ = -$2; }
                         | e '^' e { $$ = 10 * $1 + $3; }
                         | e '!' { $$ = 2 * $1; }
                         | '(' e ')' { $$ = $2; }
                         ;
                        """, "grouping as before", "9-3-2", "1^2^3", "-2^-3!", "0?1:0?2:3", "(1+2)!+3<9"))
                .containsExactly("4", "33", "-14", "3", "@2-4 @1-8 0");
    }
}
