package dev.viable.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BisonProofTest {
    private static final BisonProof WARNED = new BisonProof(OptionalInt.empty(), "X", Set.of(2));
    private static final BisonProof REPORTED = new BisonProof(OptionalInt.of(4), "X", Set.of(2));

    @Test
    void readsOnlyUnifyingExamplesFromWarnings() {
        assertThat(BisonProof.parse("""
                        g.y: warning: 2 reduce/reduce conflicts [-Wconflicts-rr]
                        g.y: warning: reduce/reduce conflict on tokens ',', "a, b" [-Wcounterexamples]
                          Example: A •
                            ↳ 1: a
                                 ↳ 3: A •
                            ↳ 2: b   ↳ 4: A •
                        g.y: warning: shift/reduce conflict on token X [-Wcounterexamples]
                          First example: A • X
                          Second example: A • X Y
                        """))
                .containsExactly(
                        new BisonProof(OptionalInt.empty(), "','", Set.of(3, 4)),
                        new BisonProof(OptionalInt.empty(), "\"a, b\"", Set.of(3, 4)));
    }

    @Test
    void oneExampleIsAProofOnlyUnderOneRoot() {
        String warning = """
                g.y: warning: shift/reduce conflict on token X [-Wcounterexamples]
                  Example: A • X
                  Shift derivation
                    a
                    ↳ 1: A • X
                  Reduce derivation
                    %s
                    ↳ 3: c X
                         ↳ 2: A •
                """;
        assertThat(BisonProof.parse(warning.formatted("a"))).hasSize(1);
        assertThat(BisonProof.parse(warning.formatted("b"))).isEmpty();
    }

    @Test
    void readsStatesFromAReport() {
        assertThat(BisonProof.parse("""
                        State 4 conflicts: 1 shift/reduce

                        State 3

                        State 4

                            shift/reduce conflict on token X:
                              Example: A • X
                                ↳ 2: A •
                        """)).containsExactly(REPORTED);
    }

    @Test
    void aWarningIsInDoubtUntilTheReportNamesItsState() {
        List<Answer> answers = List.of(answer(4, 2, "ambiguous"), answer(5, 2, "unknown"));
        assertThat(WARNED.isMatchedBy(answers)).isFalse();
        assertThat(REPORTED.isMatchedBy(answers)).isTrue();
    }

    @Test
    void aConflictOfAnotherRuleRaisesNoDoubt() {
        assertThat(WARNED.isMatchedBy(List.of(answer(4, 2, "ambiguous"), answer(5, 3, "unknown"))))
                .isTrue();
    }

    @Test
    void anUnprovedOrAbsentConflictIsAMiss() {
        assertThat(REPORTED.isMatchedBy(List.of(answer(4, 2, "unknown")))).isFalse();
        assertThat(REPORTED.isMatchedBy(List.of(answer(5, 2, "ambiguous")))).isFalse();
    }

    private static Answer answer(int state, int rule, String verdict) {
        return Answer.parse("""
                        {"conflicts": [{"state": %d, "token": "X", "verdict": "%s", "derivations":
                          [{"rule": 0, "children": [{"rule": %d, "children": ["A", "•"]}, "X", "$end"]}]}]}
                        """.formatted(state, verdict, rule)).get(0);
    }
}
