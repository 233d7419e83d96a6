package dev.viable.ide.format;

import static dev.viable.ide.format.FormatterTest.document;
import static dev.viable.ide.format.FormatterTest.formatted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.viable.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatterPropertyTest {
    private static final List<String> GAPS =
            List.of(" ", " ", " ", "   ", "\t", "\n", "\n", "\n\t", " \n      ", "\n\n\n  ");
    private static final List<String> COMMENTS =
            List.of("/* c | ; */", "/* empty */", "// d\n", "/* e\n     f */", "\n#line 3\n", "\f");
    private static final List<String> ITEMS = List.of(
            "A", "B", "r0", "r0", "'|'", "\"a b\"", "A[x]", "{ f( ';' ); }", "<t>{ g(); } A", "{\n      h();  \n    }");

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String untidyFile(Random random) {
        List<String> words = new ArrayList<>();
        for (int rule = 0, rules = 1 + random.nextInt(3); rule < rules; rule++) {
            words.add("r" + rule);
            for (int alternative = 0, count = 1 + random.nextInt(3); alternative < count; alternative++) {
                words.add(alternative == 0 ? ":" : "|");
                for (int item = random.nextInt(4); item > 0; item--) {
                    words.add(pick(random, ITEMS));
                }
                if (random.nextInt(10) == 0) {
                    words.add(pick(random, List.of("%prec B", ";")));
                }
            }
            if (random.nextInt(4) > 0) {
                words.add(";");
            }
        }
        var file = new StringBuilder("%token A \"a b\" B\n%%\n");
        for (String word : words) {
            file.append(word).append(pick(random, GAPS));
            while (random.nextInt(7) == 0) {
                file.append(pick(random, COMMENTS)).append(pick(random, GAPS));
            }
        }
        return file.toString().replace("\n", pick(random, List.of("\n", "\r\n", "\r")));
    }

    private static void check(String before, Indentation indentation) {
        String after = formatted(before, indentation);
        assertThat(after).isEqualToIgnoringWhitespace(before);
        assertThat(Meaning.of(document(after))).as(before).isEqualTo(Meaning.of(document(before)));
        assertThat(formatted(after, indentation))
                .as("%s of%n%s", indentation, before)
                .isEqualTo(after);
        if (before.contains("\r\n")) {
            assertThat(after.replace("\r\n", "")).doesNotContain("\r", "\n");
        }
    }

    @Test
    void randomLayoutsKeepTheirMeaningAndSettleAtOnce() {
        var random = new Random(6);
        for (int i = 0; i < 3000; i++) {
            check(untidyFile(random), new Indentation(1 + random.nextInt(8), random.nextBoolean()));
        }
    }

    @Test
    void soDoTheFixtures() {
        Stream.of("syntax", "conflicts", "textbook")
                .flatMap(folder -> Fixtures.in(folder).stream())
                .forEach(name -> check(Fixtures.read(name), new Indentation(4, true)));
    }
}
