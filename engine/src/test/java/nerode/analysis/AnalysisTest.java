package nerode.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.contextfree.Grammar;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Lang;
import nerode.equivalence.language.Language;
import nerode.notation.TextWriter;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
    private static final long STEPS = 30_000_000;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Z -> X; X -> Y | bYa; Y -> c | ca  # ll=3; lr=2; ambiguous=false; finite=true; chomsky_type=2; follow={Z=[], X=[], Y=[, a]}
            S -> aSb | ε                       # ll=1; lr=1; regular=Optional.empty; rejected_word=a; words_per_length=[1, 0, 1, 0, 1]
            S -> AB; A -> aA | ε; B -> b; U -> U # nullable=[A]; productive=[S, A, B]; reachable=[S, A, B]; first={S=[a, b], A=[, a], B=[b], U=[]}
            S -> SS | a                        # ambiguous=true; ambiguous_word=aaa; ll=Optional.empty; ll_tested_up_to=3
            S -> aSa | bSb | ε                 # ambiguous=Optional.empty; unambiguous_up_to_length=
            S -> Sa | b                        # chomsky_type=3; lr=1; minimal_dfa_states=3; has_dead_state=true
            S -> aS                            # empty=true; finite=true; minimal_dfa_states=1
            (a|b|c)*                           # universal=true; empty=false; finite=false; has_dead_state=false
            S -> aSBC | aBC; CB -> BC; aB -> ab; bB -> bb; bC -> bc; cC -> cc # chomsky_type=1; finite=Optional.empty; words_per_length=[0, 0, 0, 1, 0]
            S -> aB; aB -> a                   # chomsky_type=0; empty=false; words_per_length=Optional.empty
            start: p; accept: p; p a p; p a q  # deterministic=false
            start: p; accept: p q; p a q; q a p # deterministic=true; complete=false; minimal=false
            start: p; accept: q; p, a, ε -> p, A; p, b, A -> q, ε # deterministic=true
            start: p; accept: q; p, a, ε -> p, A; p, ε, A -> q, ε # deterministic=false
            """)
    void findsTheProperties(String source, String expected) {
        assertThat(values(Texts.read("abc", source), STEPS).toString()).contains(expected.split("; "));
    }

    @Test
    void claimsNoMoreThanWasShown() {
        // Every word has as many a as b, or more of one: true, but beyond the provers.
        Description all = Texts.read("ab", "S -> E | A | B; E -> aEbE | bEaE | ε; A -> EaE | EaA; B -> EbE | EbB");
        assertThat(values(all, STEPS))
                .containsEntry("universal", Optional.empty())
                .containsKey("universal_up_to_length");
        assertThat(values(Texts.read("ab", "(a|b)*a(a|b){30}"), STEPS))
                .containsEntry("minimal_dfa_states", Optional.empty())
                .containsEntry("finite", false);
        assertThat(values(Texts.read("ab", "S -> aSa | bSb | ε"), 20_000))
                .containsEntry("lr", Optional.empty())
                .doesNotContainEntry("lr_tested_up_to", 3);
    }

    @Test
    void suffixesTellTheClassesApart() {
        for (int n : new int[] {3, 7}) {
            Description regex = Texts.read("01", "(0|1)*1(0|1){" + (n - 1) + "}");
            Map<String, Object> found = values(regex, STEPS);
            assertThat(found).containsEntry("minimal_dfa_states", 1 << n);
            Set<List<?>> rows = new HashSet<>();
            for (Object each : (List<?>) found.get("nerode_classes")) {
                Map<?, ?> row = (Map<?, ?>) each;
                List<?> accepted = ((List<?>) found.get("suffixes"))
                        .stream()
                                .filter(suffix -> has(regex, "" + row.get("representative") + suffix))
                                .toList();
                assertThat(row.get("accepted_suffixes")).isEqualTo(accepted);
                rows.add(accepted);
            }
            assertThat(rows).hasSize(Math.min(64, 1 << n));
        }
    }

    @Test
    void theSampleSplitPumps() {
        Random random = new Random(3);
        Set<Integer> sizes = new TreeSet<>();
        for (int i = 0; i < 40; i++) {
            Description source = i % 2 == 0 ? Randoms.grammar(random) : Randoms.automaton(random, 4);
            Map<String, Object> found = values(source, STEPS / 10);
            Map<?, ?> pumping = (Map<?, ?>) found.get("pumping");
            List<String> parts = ((List<?>) pumping.get("split"))
                    .stream().map(Object::toString).toList();
            int length = ((Number) pumping.get("length")).intValue();
            sizes.add(parts.size());
            assertThat(found).containsEntry("finite", parts.isEmpty());
            if (parts.isEmpty() && source instanceof Grammar grammar) {
                assertThat(Naive.words(grammar, 14)).allMatch(word -> word.length() < length);
            } else if (parts.size() == 3) {
                assertThat(String.join("", parts).length()).isGreaterThanOrEqualTo(length);
                assertThat(parts.get(0).length() + parts.get(1).length()).isLessThanOrEqualTo(length);
            }
            Set<String> pumped = new HashSet<>();
            for (int times = 0; times < 3 && !parts.isEmpty(); times++) {
                int copies = times;
                String word = IntStream.range(0, parts.size())
                        .mapToObj(p -> parts.get(p).repeat(p % 2 == 0 ? 1 : copies))
                        .collect(Collectors.joining());
                assertThat(pumped.add(word) && has(source, word))
                        .as(TextWriter.write(source) + parts)
                        .isTrue();
            }
        }
        assertThat(sizes).containsExactly(0, 3, 5);
    }

    private static boolean has(Description source, String word) {
        return Language.of(source, Budget.standard()).contains(Texts.word(source.alphabet(), word), Budget.standard());
    }

    private static Map<String, Object> values(Description source, long steps) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Fact fact : Analysis.of(source, 4, steps)) {
            assertThat(fact.sentence().in(Lang.EN)).isNotBlank();
            values.putAll(fact.values());
        }
        return values;
    }
}
