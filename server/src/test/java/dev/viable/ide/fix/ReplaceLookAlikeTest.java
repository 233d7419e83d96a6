package dev.viable.ide.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viable.testing.FixCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplaceLookAlikeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "s: \u2018+\u2019 'b';#a curly single quote (U+2018)#s: '+' 'b';",
                "s: '+\u2019 'b';#a curly single quote (U+2019)#s: '+' 'b';",
                "s: '+\u2019;#a curly single quote (U+2019)#s: '+';",
                "s: \u201ca\u2013b\u201d;#a curly double quote (U+201C)#s: \"a\u2013b\";",
                "s\u00a0\u00a0: 'a' /* \u00a0 */;#a no-break space (U+00A0)#s  : 'a' /* \u00a0 */;",
                "s: 'a'\u200b 'b';#a zero-width space (U+200B)#s: 'a' 'b';",
                "s: 'a' \uff5c 'b';#a full-width | (U+FF5C)#s: 'a' | 'b';",
                "s: \u2018a\u2019 { $2; $3; };#a curly single quote (U+2018)#s: 'a' { $2; $3; };"
            })
    void namesThePastedCharacterAndReplacesIt(String rule, String named, String mended) {
        FixCase fixes = FixCase.of("%%\n" + rule + "\n");
        assertThat(fixes.snapshot().document().source().problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains(named));
        assertThat(fixes.after(named.substring(0, named.indexOf(" (")))).isEqualTo("%%\n" + mended + "\n");
    }
}
