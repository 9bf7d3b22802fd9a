package nerode.notation.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.contextfree.Grammar;
import nerode.contextfree.Pda;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.notation.DescriptionReader;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.regular.Automaton;
import nerode.regular.RegularExpression;
import nerode.testing.Randoms;
import nerode.testing.Texts;
import org.junit.jupiter.api.Test;

/** Random descriptions in random spellings and decorations. For a longer run, pass {@code -Drounds=100000}. */
public class GeneratedSpellingsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 6_000);
    private static final int LONGEST_WORD = 6;
    private static final int MOST_SHOWN = 15;

    /** What someone meant, over {a, b}, and what they wrote over their own two symbols. */
    public record Sample(Description meant, ReadOptions options, String text) {}

    public static Sample sample(int seed) {
        Hand hand = new Hand(seed);
        ReadOptions options = ReadOptions.over(hand.alphabet);
        switch (seed % 5) {
            case 0 -> {
                RegularExpression regex =
                        new RegularExpression(Texts.AB, Randoms.regex(hand.random, 2 + hand.random.nextInt(7)));
                return new Sample(regex, options, new RegexHand(hand).write(regex.root()));
            }
            case 1 -> {
                Grammar grammar = Randoms.grammar(hand.random);
                return new Sample(grammar, options, new GrammarHand(hand).write(grammar));
            }
            case 2 -> {
                Pda pda = Randoms.pda(hand.random);
                return new Sample(pda, options, new MachineHand(hand).write(pda));
            }
            default -> {
                Automaton automaton = Randoms.automaton(hand.random, 1 + hand.random.nextInt(4));
                return new Sample(automaton, options, new MachineHand(hand).write(automaton));
            }
        }
    }

    @Test
    void aTextIsReadAsMeantOrRefusedAndNeverAsAnotherLanguage() {
        List<String> misread = new ArrayList<>();
        int read = 0;
        for (int seed = 0; seed < ROUNDS && misread.size() < MOST_SHOWN; seed++) {
            Sample sample = sample(seed);
            List<Reading> readings = readings(sample);
            Set<Word> meant = words(sample.meant());
            boolean right = readings.stream()
                    .anyMatch(reading -> words(reading.description()).equals(meant));
            boolean refused = readings.stream().allMatch(reading -> reading.objection() != null);
            boolean silent = readings.stream()
                    .anyMatch(reading -> !reading.usual() && reading.notes().isEmpty());
            if ((!right && !refused) || silent) {
                misread.add("seed " + seed + " over " + sample.options().alphabet() + "\n" + sample.text() + "\n");
            }
            read += right ? 1 : 0;
        }
        assertThat(misread).isEmpty();
        assertThat(read).isGreaterThan(ROUNDS / 100 * 97);
    }

    @Test
    void whereSetsAreAllowedTheOtherNotationsReadTheSame() {
        for (int seed = 0; seed < ROUNDS / 3; seed++) {
            Sample sample = sample(seed);
            List<Reading> readings = readings(sample);
            if (!readings.isEmpty()) {
                assertThat(readings(new Sample(sample.meant(), sample.options().withSets(true), sample.text())))
                        .as(sample.text())
                        .extracting(Reading::description)
                        .startsWith(readings.get(0).description());
            }
        }
    }

    private static List<Reading> readings(Sample sample) {
        try {
            return DescriptionReader.read(sample.text(), sample.options());
        } catch (InputException | NeedsTeacherException e) {
            return List.of();
        }
    }

    /** An unrestricted grammar is never meant, and counts as a word that no sample has. */
    public static Set<Word> words(Description description) {
        Budget budget = Budget.standard();
        Language language = Language.of(description, budget);
        Set<Word> words = new HashSet<>();
        if (language.isListable()) {
            language.forEachWord(LONGEST_WORD, budget, words::add);
        } else {
            words.add(Word.of(-1));
        }
        return words;
    }
}
