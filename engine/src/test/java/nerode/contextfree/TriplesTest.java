package nerode.contextfree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import nerode.core.Budget;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.testing.Naive;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

class TriplesTest {
    /** A run that replays is proof of acceptance, and simulation to a stack height finds the words that were missed. */
    @Test
    void theGrammarHasExactlyTheWordsWithAnAcceptingRun() {
        Random random = new Random(41);
        int accepted = 0;
        for (int round = 0; round < 600; round++) {
            Pda pda = Randoms.pda(random);
            Triples triples = Triples.of(pda, Budget.standard());
            Language language = Language.of(pda, Budget.standard());
            for (Word word : Naive.allWords(2, 4)) {
                Optional<PdaRun> run = triples.run(word, Budget.standard());
                assertThat(language.contains(word, Budget.standard())).isEqualTo(run.isPresent());
                if (run.isPresent()) {
                    replay(pda, word, run.get());
                    accepted++;
                } else {
                    assertThat(Naive.accepts(pda, word, 6)).isFalse();
                }
            }
        }
        assertThat(accepted).isGreaterThan(1000);
    }

    @Test
    void theFurthestRunStopsBeforeAWordThatIsOnlyPartlyThere() {
        Pda pda = (Pda) Texts.read("ab", "start: p; accept: q; p, a, ε -> p, A; p, bb, A -> q, ε");
        PdaRun run = PdaRun.furthest(pda, Texts.word(Texts.AB, "aaba"), Budget.standard())
                .orElseThrow();
        assertThat(run.configurations()).extracting(PdaRun.Configuration::read).containsExactly(0, 1, 2);
        assertThat(PdaRun.furthest(pda, Texts.word(Texts.AB, "b"), Budget.standard())
                        .map(PdaRun::moves))
                .contains(List.of());
    }

    private static void replay(Pda pda, Word word, PdaRun run) {
        PdaRun.Configuration at = run.configurations().get(0);
        assertThat(pda.states().get(at.state()).start()).isTrue();
        assertThat(at).isEqualTo(new PdaRun.Configuration(at.state(), 0, pda.initialStack()));
        for (int i = 0; i < run.moves().size(); i++) {
            assertThat(pda.moves().contains(run.moves().get(i))).isTrue();
            at = Naive.step(run.moves().get(i), word, at).orElseThrow();
            assertThat(run.configurations().get(i + 1)).isEqualTo(at);
        }
        assertThat(Naive.isAccepting(pda, word, at)).isTrue();
    }
}
